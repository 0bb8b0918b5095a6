@import froggy.server.status.Formats
@import froggy.console.editor.ProgramForm
@import froggy.course.stepper.StepPage
@param ProgramForm form
@param StepPage page
<%-- The page is null if there is no program, or if it has a mistake. --%>
@template.server.parts.layout(title = page == null ? "Stepper" : "Stepping through " + Formats.label(page.step().name(), 60), style = "step.css", script = "step.js", content = @`
  <div class="narrow">
    @if(page != null)
      @template.course.parts.machine(page = page)
    @else
      <h1>Step through a program</h1>
      <p class="quiet">See its continuation at every step, and the exact body that each goto sends. Nothing is run or sent.</p>
      <noscript><p class="alert">If you followed a link to a long program, opening it needs JavaScript.</p></noscript>
    @endif
    @if(form.outcome() instanceof ProgramForm.Mistake mistake)
      <section id="mistake" class="card card-body mb-4">
        <h2>Not yet</h2>
        @template.console.parts.mistake(mistake = mistake)
      </section>
    @endif
    <details id="editor" class="card card-body" open="${page == null}" data-live-only>
      <summary>${page == null ? "The program" : "Change the program"}</summary>
      <form id="step-form" method="post" action="step.html">
        <label class="form-label" for="program">Text, or JSON such as a body that your server sent</label>
        <%-- A browser drops the first line break in a textarea, so one is added for it to drop. --%>
        <textarea id="program" class="form-control code" name="program" rows="10" spellcheck="false" autocapitalize="off"
                  placeholder="(loop 2 (goto &quot;localhost&quot; 8055) (sleep 1))">${"\n"}${form.source()}</textarea>
        <input type="hidden" name="name" value="${form.name()}">
        <div class="actions"><button id="submit" class="btn btn-leaf">Step through</button></div>
      </form>
    </details>
  </div>
`)
