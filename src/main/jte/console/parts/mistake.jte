@import froggy.console.editor.ProgramForm.Mistake
@param Mistake mistake
<p id="outcome" class="failure">${mistake.message()}</p>
@if(!(mistake.before() + mistake.after()).isEmpty())
  <pre class="code mb-0">${mistake.before()}<mark>${mistake.after()}</mark></pre>
@endif
