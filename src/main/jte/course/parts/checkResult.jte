@import froggy.course.grading.CheckSummary
@param CheckSummary summary
<span class="result ${summary.grade().word()}">${summary.grade().word()}</span>
<b class="score">${summary.scoreInWords()}</b>
