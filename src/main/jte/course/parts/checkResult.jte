@import froggy.course.grading.CheckSummary
@param CheckSummary summary
<span class="verdict ${summary.grade().word()}">${summary.grade().word()}</span>
<b class="score">${summary.scoreInWords()}</b>
