@import froggy.course.check.CheckResult
@import froggy.course.check.ProbeResult
@import froggy.course.check.Verdict
@import froggy.course.grading.GradeReport
@param String id
@param String name
@param CheckResult check
@param ProbeResult probe
<%-- A probe in grades.jte that failed or is inconclusive. A click opens its evidence. --%>
!{String word = probe.verdict().word();}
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
