@import froggy.course.check.ProbeResult
@import froggy.course.check.Verdict
@import froggy.course.grading.Grade
@import froggy.course.grading.GradeReport
@import java.time.format.DateTimeFormatter
@import java.util.Locale
@param GradeReport report
<%-- The file that `froggy class --html` writes. It is mailed and archived, so it links to nothing and has no script. --%>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
  <title>Class results · Froggy</title>
  <style>
    :root {
      color-scheme: light dark;
      --page: #f1f6e9; --paper: #fff; --edge: #d5e2c8; --text: #17301f; --quiet: #4c6350; --header: #17452c;
      --good: #1f6b3a; --good-paper: #ddf0d5; --bad: #a8261c; --warn: #7a4d00; --warn-paper: #ffe49a;
    }
    @media (prefers-color-scheme: dark) {
      :root {
        --page: #0d1a17; --paper: #172924; --edge: #2a443b; --text: #e9f4e4; --quiet: #a8c0ad; --header: #133526;
        --good: #8fdc78; --good-paper: #1c3d2a; --bad: #ff9f92; --warn: #ffd77d; --warn-paper: #4d3d12;
      }
    }
    * { box-sizing: border-box; print-color-adjust: exact; }
    body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.4 ui-rounded, "Nunito", "Segoe UI", Roboto, "Liberation Sans", system-ui, sans-serif; }
    header { padding: 1rem 1.25rem; background: var(--header); color: #fff; }
    h1 { margin: 0; font-size: 1.5rem; }
    header p { margin: 0; }
    main { padding: 1rem 1.25rem 2rem; }
    ul { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; margin: 0 0 1rem; padding: 0; list-style: none; }
    .totals li { padding: 0.3rem 1rem; border-radius: 0.75rem; font-size: 1.1rem; }
    .key { height: 15.5rem; padding: 0.5rem 0.75rem; color: var(--quiet); text-align: left; vertical-align: top; }
    .key ul { flex-direction: column; }
    .key p { max-width: 16rem; }
    .key span { display: inline-block; width: 1.4rem; border-radius: 0.25rem; text-align: center; }

    .grid { width: fit-content; max-width: 100%; overflow-x: auto; border: 1px solid var(--edge); border-radius: 0.75rem; background: var(--paper); }
    table { border-spacing: 2px; padding: 0.5rem 0.5rem 0.5rem 0; font-size: 0.85rem; }
    th { padding: 0 0.5rem; text-align: left; }
    thead th { vertical-align: bottom; }
    thead .probe { padding: 0 0 0.25rem; font-size: 0.75rem; font-weight: normal; }
    .probe span { display: block; margin: auto; writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; }
    tr > th:first-child { position: sticky; left: 0; z-index: 1; padding-left: 0.75rem; background: var(--paper); box-shadow: 0 0 0 2px var(--paper); }
    tbody th div { width: max-content; max-width: min(14rem, 34vw); overflow-wrap: anywhere; }
    tbody th small { display: block; color: var(--quiet); font-weight: normal; }
    tbody tr:hover th { text-decoration: underline; }
    td { min-width: 1.3rem; height: 2rem; padding: 0; border-radius: 0.25rem; text-align: center; }
    td.word { padding: 0 0.4rem; }
    td > button { width: 100%; height: 2rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
    td.word > button { text-decoration: underline dotted; }
    td > button:focus-visible { outline: 2px solid var(--text); outline-offset: 2px; }
    tfoot { color: var(--quiet); }

    .passed, .returned { background: var(--good-paper); color: var(--good); }
    .failed, .lost, .damaged { background: var(--bad); color: var(--paper); }
    .inconclusive { background: var(--warn-paper); color: var(--warn); }
    .skipped, .unreachable { background: var(--page); color: var(--quiet); }
    .totals .unreachable, .key .skipped { background: #8884; color: var(--text); }

    [popover] { width: min(52rem, 100vw - 1.5rem); max-height: 90vh; padding: 1.25rem; border: 1px solid var(--edge); border-radius: 0.75rem; background: var(--paper); color: var(--text); font-size: 1rem; text-align: left; overflow-wrap: anywhere; }
    [popover]::backdrop { background: #0008; }
    [popover] button { float: right; margin-left: 1rem; padding: 0.25rem 0.75rem; border: 1px solid var(--quiet); border-radius: 0.5rem; background: none; color: inherit; font: inherit; cursor: pointer; }
    h2 { margin: 0 0 1rem; font-size: 1.15rem; }
    [popover] p::first-letter { text-transform: uppercase; }
    pre { clear: both; margin: 0; padding: 0.75rem; border-radius: 0.5rem; background: var(--page); font-size: 0.85rem; white-space: pre-wrap; }
  </style>
</head>
<body>
<header>
  <h1>Class results</h1>
  <p>Checked by Froggy on ${DateTimeFormatter.ofPattern("EEEE d MMMM uuuu 'at' HH:mm zzz", Locale.ENGLISH).format(report.started())}</p>
</header>
<main>
  <ul class="totals">
    @for(Grade grade : Grade.values())
      <li class="${report.count(grade) == 0 ? "unreachable" : grade.word()}"><b>${report.count(grade)}</b> ${grade.word()}</li>
    @endfor
  </ul>
  <div class="grid" role="region" aria-label="Servers and probes" tabindex="0">
    <table>
      <thead>
        <tr>
          <td class="key" colspan="3">
            <ul>
              @for(Verdict verdict : Verdict.values())
                <li><span class="${verdict.word()}">${GradeReport.symbol(verdict)}</span> ${verdict.word()}</li>
              @endfor
            </ul>
            <p>Each probe has a column to the right. Click a failed one for its smallest failing program, or a ring result for what happened.</p>
          </td>
          @for(String title : report.probeTitles())
            <th scope="col" class="probe" rowspan="2"><span>${title}</span></th>
          @endfor
        </tr>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">Result</th>
          <th scope="col">Ring</th>
        </tr>
      </thead>
      <tbody>
        @for(int r = 0; r < report.rows().size(); r++)
          !{GradeReport.Row row = report.rows().get(r);}
          <tr>
            <th scope="row"><div>${row.name()} <small>${row.server().toString()}</small></div></th>
            <td class="word ${row.grade().word()}">${row.grade().word()}</td>
            <td class="word ${row.ring().outcome().word()}">
              <button popovertarget="ring-${r}">${row.ring().outcome().word()}</button>
              <div popover id="ring-${r}">
                <button popovertarget="ring-${r}">Close</button>
                <h2>${row.name()}: the ring</h2>
                @for(String line : row.ring().lines())
                  <p>${line}.</p>
                @endfor
              </div>
            </td>
            @for(int p = 0; p < row.check().probes().size(); p++)
              !{ProbeResult probe = row.check().probes().get(p);}
              !{String word = probe.verdict().word();}
              @if(probe.verdict() == Verdict.FAILED || probe.verdict() == Verdict.INCONCLUSIVE)
                <td class="${word}">
                  <button popovertarget="probe-${r}-${p}" title="${probe.title()}" aria-label="${word}">${GradeReport.symbol(probe.verdict())}</button>
                  <div popover id="probe-${r}-${p}">
                    <button popovertarget="probe-${r}-${p}">Close</button>
                    <h2>${row.name()}: ${probe.title()}</h2>
                    @if(probe.verdict() == Verdict.INCONCLUSIVE)
                      <p>${probe.reason()}.</p>
                    @endif
                    !{String explanation = row.check().explanation(probe);}
                    @if(!explanation.isEmpty())
                      <pre>${explanation}</pre>
                    @endif
                  </div>
                </td>
              @else
                <td class="${word}" title="${(word + " " + probe.reason()).strip()}">${GradeReport.symbol(probe.verdict())}</td>
              @endif
            @endfor
          </tr>
        @endfor
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Failures</th>
          <td></td>
          <td></td>
          @for(int p = 0; p < report.probeTitles().size(); p++)
            <td>${report.failures(p) == 0 ? "" : String.valueOf(report.failures(p))}</td>
          @endfor
        </tr>
      </tfoot>
    </table>
  </div>
</main>
</body>
</html>
