@import froggy.console.editor.ProgramForm.Mistake
@param Mistake mistake
<p id="outcome" class="failure">${mistake.message()}</p>
@template.server.parts.excerpt(excerpt = mistake.excerpt(), classes = "code mb-0")
