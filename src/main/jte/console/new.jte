@import froggy.console.editor.ProgramForm
@import froggy.server.status.Formats
@import java.util.List
@import java.util.UUID
@param ProgramForm form
@param List<String> examples
@template.server.parts.layout(title = "New program", current = "new", script = "preview.js", content = @`
  <div class="narrow">
    <h1>New program</h1>
    <div class="row g-4">
      <div class="col-md-7">
        <form id="program-form" class="card card-body" method="post" action="new.html" data-live-only>
          <nav class="examples" aria-label="Examples">
            <span class="quiet">Examples:</span>
            @for(String file : examples)
              <a class="chip ${Formats.hue(file)}" href="new.html?example=${file}">${file}</a>
            @endfor
          </nav>
          <%-- On a phone the preview is below the form, so its gist is repeated here. --%>
          <p id="verdict" class="verdict d-md-none${form.outcome() instanceof ProgramForm.Mistake ? " failure" : ""}" data-live>
            @if(form.outcome() instanceof ProgramForm.Preview preview)
              <a href="#preview"><bdi>${Formats.label(preview.name(), 30)}</bdi> is ready. ${preview.itinerary().summary()}</a>
            @elseif(form.outcome() instanceof ProgramForm.Mistake mistake)
              <a href="#preview">${mistake.message()}</a>
            @else
              Write a program or pick an example.
            @endif
          </p>
          <input type="hidden" name="key" value="${UUID.randomUUID().toString()}">
          <label class="form-label" for="source">Program, as text or JSON</label>
          <%-- A browser drops the first line break in a textarea, so one is added for it to drop. --%>
          <textarea id="source" class="form-control code" name="source" rows="13" required spellcheck="false" autocapitalize="off"
                    placeholder="(set-mood &quot;happy&quot;) (sleep 30)" aria-describedby="outcome"
                    aria-invalid="${form.outcome() instanceof ProgramForm.Mistake ? "true" : null}">${"\n"}${form.source()}</textarea>
          <label class="form-label" for="name">Name, if the program does not give one</label>
          <input id="name" class="form-control" name="name" value="${form.name()}" placeholder="${ProgramForm.UNNAMED}">
          <div class="actions">
            <button id="check" class="btn btn-plain btn-lg" name="action" value="preview">Preview</button>
            <button id="run" class="btn btn-leaf btn-lg" name="action" value="run">Run</button>
            <button id="step" class="btn btn-plain btn-lg" formaction="step.html">Step through</button>
          </div>
        </form>
      </div>
      <div class="col-md-5">
        <section id="preview" class="card card-body" aria-live="polite" data-live>
          @if(form.outcome() instanceof ProgramForm.Preview preview)
            <div id="valid" class="speaker">
              @template.server.parts.frog(face = "smile", hue = Formats.hue(preview.name()))
              <p class="bubble ${Formats.hue(preview.mood())}"><span class="mood long" dir="auto">${Formats.label(preview.mood(), 80)}</span></p>
            </div>
            <h2 id="outcome"><bdi>${Formats.label(preview.name(), 60)}</bdi> is ready</h2>
            @for(String warning : preview.warnings())
              <p class="alert">${warning}</p>
            @endfor
            @template.console.parts.itinerary(view = preview.itinerary())
          @elseif(form.outcome() instanceof ProgramForm.Mistake mistake)
            <div id="invalid" class="speaker">@template.server.parts.frog(face = "wary")</div>
            <h2>Not yet</h2>
            @template.console.parts.mistake(mistake = mistake)
          @else
            <div id="blank" class="speaker">@template.server.parts.frog(face = "ooh")</div>
            <h2>Where to?</h2>
            <p id="outcome" class="quiet mb-0">Write a program or pick an example, and its itinerary shows here.</p>
          @endif
        </section>
      </div>
    </div>
    <section class="card card-body mt-4">
      <h2>The five forms</h2>
      <dl class="forms">
        <div><dt>(sleep 2.5)</dt><dd>waits so many seconds</dd></div>
        <div><dt>(set-mood "happy")</dt><dd>changes the mood</dd></div>
        <div><dt>(loop 3 …)</dt><dd>repeats what follows</dd></div>
        <div><dt>(seq …)</dt><dd>runs each in turn</dd></div>
        <div><dt>(goto "localhost" 8055)</dt><dd>moves to that server</dd></div>
      </dl>
      <p class="quiet mb-0">Wrap them in <code>(program "name" "mood" …)</code> to give a name and a first mood.</p>
    </section>
  </div>
`)
