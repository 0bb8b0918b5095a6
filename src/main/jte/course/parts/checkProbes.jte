@import froggy.course.check.Stage
@import froggy.course.check.Verdict
@import froggy.course.grading.GradeReport
@import froggy.course.teams.ProbeReport
@import froggy.course.teams.web.CheckView
@import froggy.server.status.Formats
@import java.util.List
@param String id
@param CheckView check
<%-- The stages of a check on team.html, and what went wrong. The id keeps one check's open boxes apart from the next's. --%>
<div id="${id}">
  @for(Stage stage : check.stages())
    !{List<ProbeReport> probes = check.probesOf(stage);}
    <details class="stage">
      <summary>
        <span class="stage-title">${stage.title()}</span>
        <span class="squares" aria-hidden="true">
          @for(ProbeReport probe : probes)
            <span class="result ${probe.verdict().word()}">${GradeReport.symbol(probe.verdict())}</span>
          @endfor
        </span>
        <span class="quiet">${check.count(stage, Verdict.PASSED)} of ${probes.size()}</span>
      </summary>
      <ul>
        @for(ProbeReport probe : probes)
          <li>
            <span class="result ${probe.verdict().word()}" role="img" aria-label="${probe.verdict().word()}">${GradeReport.symbol(probe.verdict())}</span>
            ${probe.title()} <span class="quiet">${probe.reason()}</span>
          </li>
        @endfor
      </ul>
    </details>
  @endfor
  !{List<ProbeReport> problems = check.problems();}
  @for(int i = 0; i < problems.size(); i++)
    !{ProbeReport probe = problems.get(i);}
    <div class="problem">
      <h3><span class="result ${probe.verdict().word()}">${probe.verdict().word()}</span> ${probe.title()}</h3>
      @if(probe.explanation().isEmpty() || probe.verdict() != Verdict.FAILED)
        <p>${probe.reason()}</p>
      @endif
      @if(!probe.explanation().isEmpty())
        <pre class="code">${Formats.lines(probe.explanation())}</pre>
      @endif
    </div>
  @endfor
  @if(problems.stream().anyMatch(probe -> probe.explanation().contains("(goto ")))
    <p class="quiet">These gotos led to the instructor's machine. To try one by hand, put your own address in its place.</p>
  @endif
</div>
