@import froggy.course.check.CheckResult
@import froggy.course.check.ProbeResult
@import froggy.course.check.Verdict
@import froggy.course.grading.GradeReport
@param String id
@param String name
@param CheckResult check
@param ProbeResult probe
<%-- One probe in grades.jte. If it failed or is inconclusive, a click opens its evidence. --%>
!{String word = probe.verdict().word();}
@if(probe.verdict() == Verdict.FAILED || probe.verdict() == Verdict.INCONCLUSIVE)
  <button class="probe ${word}" popovertarget="${id}" title="${probe.title()}" aria-label="${word}: ${probe.title()}">${GradeReport.symbol(probe.verdict())}</button>
  <div popover id="${id}">
    <button popovertarget="${id}">Close</button>
    <h2>${name}: ${probe.title()}</h2>
    @if(probe.verdict() == Verdict.INCONCLUSIVE)
      <p>${probe.reason()}.</p>
    @endif
    !{String explanation = check.explanation(probe);}
    @if(!explanation.isEmpty())
      <pre>${explanation}</pre>
    @endif
  </div>
@else
  <span class="probe ${word}" title="${(probe.title() + ". " + probe.reason()).strip()}">${GradeReport.symbol(probe.verdict())}</span>
@endif
