@import froggy.course.check.ProbeResult
@import froggy.course.check.Stage
@import froggy.course.check.StageResult
@import froggy.course.check.Verdict
@import froggy.course.grading.CheckSummary
@import froggy.course.grading.Grade
@import froggy.course.grading.GradeReport
@import froggy.course.roster.Roster
@import java.time.format.DateTimeFormatter
@import java.util.List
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
    @media screen and (prefers-color-scheme: dark) {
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
    .key { margin: 0 0 1rem; color: var(--quiet); }

    /* The page scrolls, and never a box within it, so the headings can stay in view and nothing is cut off on paper. */
    table { width: 100%; margin-bottom: 2rem; border-spacing: 0; background: var(--paper); font-size: 0.85rem; }
    th, td { padding: 0.4rem 0.5rem; border-bottom: 1px solid var(--edge); text-align: left; vertical-align: top; }
    thead th { position: sticky; top: 0; z-index: 2; background: var(--header); color: #fff; }
    thead th::first-letter { text-transform: uppercase; }
    tbody th { position: sticky; left: 0; z-index: 1; min-width: 9rem; background: var(--paper); overflow-wrap: anywhere; }
    tbody th small { display: block; color: var(--quiet); font-weight: normal; }
    tr { break-inside: avoid; }
    .word { padding: 0.1rem 0.4rem; border-radius: 0.25rem; white-space: nowrap; }
    .score { white-space: nowrap; }
    .problem { width: 36%; min-width: 14rem; overflow-wrap: anywhere; }
    .names { width: 55%; }
    .problem p { margin: 0 0 0.3rem; }
    .probes { display: flex; flex-wrap: wrap; align-items: center; gap: 2px; }
    .probe { display: inline-block; width: 1rem; height: 1rem; padding: 0; border: 0; border-radius: 0.2rem; font: inherit; font-size: 0.7rem; line-height: 1rem; text-align: center; }
    button { cursor: pointer; }
    button:focus-visible { outline: 2px solid var(--text); outline-offset: 2px; }
    @page { size: landscape; margin: 1cm; }
    @media print {
      html { font-size: 75%; }
      body { background: none; }
      main { padding: 1rem 0 0; }
      thead th, tbody th { position: static; }
      tbody th, .problem { min-width: 0; }
      tbody th { width: 14%; }
      h2 { break-after: avoid; }
      .on-screen { display: none; }
    }

    .passed, .returned { background: var(--good-paper); color: var(--good); }
    .failed, .lost, .damaged { background: var(--bad); color: var(--paper); }
    .inconclusive { background: var(--warn-paper); color: var(--warn); }
    .skipped, .unreachable { background: var(--page); color: var(--quiet); }
    .totals .unreachable { background: #8884; color: var(--text); }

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
  <p>Checked by Froggy on ${DateTimeFormatter.ofPattern("EEEE d MMMM uuuu 'at' HH:mm zzz", Locale.ENGLISH).format(report.started())}, with the seed ${report.seed()}</p>
</header>
<main>
  <ul class="totals">
    @for(Grade grade : Grade.values())
      <li class="${report.count(grade) == 0 ? "unreachable" : grade.word()}"><b>${report.count(grade)}</b> ${grade.word()}</li>
    @endfor
    @if(!report.roster().rowsWithoutServer().isEmpty())
      <li class="unreachable"><b>${report.roster().rowsWithoutServer().size()}</b> with no server</li>
    @endif
  </ul>
  <p class="key">
    Each stage shows how many of its probes passed.
    <span class="probe failed">${GradeReport.symbol(Verdict.FAILED)}</span> is one that failed,
    <span class="probe inconclusive">${GradeReport.symbol(Verdict.INCONCLUSIVE)}</span> is inconclusive, and the rest were skipped.
    <span class="on-screen">Click either for its smallest failing program.</span>
  </p>
  !{List<Stage> stages = report.stages();}
  <table id="teams">
    <thead>
      <tr>
        <th scope="col">Name</th>
        <th scope="col">Result</th>
        <th scope="col">Score</th>
        <th scope="col">Ring</th>
        <th scope="col">First problem</th>
        @for(Stage stage : stages)
          <th scope="col">${stage.title()}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(int r = 0; r < report.roster().rows().size(); r++)
        !{Roster.Row row = report.roster().rows().get(r);}
        <tr>
          <th scope="row"><bdi>${row.name()}</bdi> <small>${row.server().map(Object::toString).orElse("")}</small></th>
          @if(row.server().isEmpty())
            <td colspan="3"><span class="word unreachable">no server</span></td>
            <td class="problem"><p>${row.problem()}</p></td>
            <td colspan="${stages.size()}"></td>
          @else
            !{GradeReport.Result result = report.result(row).orElseThrow();}
            !{CheckSummary summary = result.summary();}
            <td><span class="word ${summary.grade().word()}">${summary.grade().word()}</span></td>
            <td class="score">${summary.scoreInWords()}</td>
            <td><span class="word ${result.ring().outcome().word()}" title="${result.ring().toString()}">${result.ring().outcome().word()}</span></td>
            <td class="problem">
              @if(!summary.problem().isEmpty())
                <p>${summary.problem()}</p>
              @endif
              @if(result.failedRing())
                <p>Ring ${result.ring().lines().get(0)}</p>
              @endif
            </td>
            @if(summary.grade() == Grade.UNREACHABLE)
              <td colspan="${stages.size()}"></td>
            @else
              @for(StageResult stage : result.check().stages())
                <td>
                  <div class="probes">
                    <span class="word ${stage.allPassed() ? "passed" : "skipped"}">${stage.passed()}/${stage.probes()}</span>
                    @for(int p = 0; p < result.check().probes().size(); p++)
                      !{ProbeResult probe = result.check().probes().get(p);}
                      @if(probe.stage() == stage.stage() && (probe.verdict() == Verdict.FAILED || probe.verdict() == Verdict.INCONCLUSIVE))
                        @template.course.parts.probeSquare(id = "probe-" + r + "-" + p, name = row.name(), check = result.check(), probe = probe)
                      @endif
                    @endfor
                  </div>
                </td>
              @endfor
            @endif
          @endif
        </tr>
      @endfor
    </tbody>
  </table>
  @if(report.count(Grade.FAILED) > 0)
    <h2>Who failed each probe</h2>
    <table id="failures">
      <thead>
        <tr><th scope="col">Probe</th><th scope="col">Failures</th><th scope="col">Names</th></tr>
      </thead>
      <tbody>
        !{List<String> titles = report.probeTitles();}
        @for(int p = 0; p < titles.size(); p++)
          !{List<String> names = report.namesThatFailed(p);}
          @if(!names.isEmpty())
            <tr><td>${titles.get(p)}</td><td>${names.size()}</td><td class="problem names">${String.join("; ", names)}</td></tr>
          @endif
        @endfor
      </tbody>
    </table>
  @endif
</main>
</body>
</html>
