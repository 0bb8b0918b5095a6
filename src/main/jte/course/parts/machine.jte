@import froggy.lang.Exp
@import froggy.course.stepper.Frame
@import froggy.server.status.Formats
@import froggy.course.stepper.StepPage
@param StepPage page
!{var step = page.step();}
!{var mood = step.state().mood();}
!{var request = step.request().orElse(null);}
<div id="machine" data-live>
  <h1><bdi>${Formats.label(step.name(), 60)}</bdi> <span id="count" class="quiet">step ${Formats.number(step.number())} of ${page.isCutShort() ? "the first " : ""}${Formats.number(page.last())}</span></h1>
  <nav id="controls" class="controls" aria-label="Steps" data-live-only>
    @for(StepPage.Control control : page.controls())
      !{var enabled = control.target() != step.number();}
      !{var look = "btn " + (control.id().equals("forward") ? "btn-leaf" : "btn-plain");}
      !{var reason = control.id().equals("next-goto") && !enabled ? "no-goto" : null;}
      @if(page.links().fitInQuery())
        <%-- Without tabindex, a link would drop the focus when it is disabled. --%>
        <a id="${control.id()}" class="${look}" role="link" tabindex="0" rel="nofollow" href="${enabled ? page.links().to(control.target()) : null}"
           aria-disabled="${enabled ? null : "true"}" aria-describedby="${reason}" aria-keyshortcuts="${control.keys()}">${control.label()}</a>
      @else
        <button id="${control.id()}" class="${look}" form="step-form" name="step" value="${control.target()}"
                aria-disabled="${enabled ? null : "true"}" aria-describedby="${reason}" aria-keyshortcuts="${control.keys()}">${control.label()}</button>
      @endif
    @endfor
    <span class="keys quiet"><kbd>←</kbd> <kbd>→</kbd> step. With Shift: <kbd>→</kbd> next goto, <kbd>↑</kbd> start, <kbd>↓</kbd> end</span>
  </nav>
  <p id="notes" class="notes quiet">
    <span id="no-goto">${page.whyNoNextGoto()}
      @if(!page.whyNoNextGoto().isEmpty() && page.hasGotoBeyond() && page.isCutShort())<code>froggy step --gotos --limit N</code> goes further.@endif
    </span>
    @if(page.links().fitInUrl())
      <a id="link" rel="nofollow" href="${page.links().to(step.number())}" data-live-only>Link to this step</a>
    @else
      <span id="unlinked">This program is too long for a link, even compressed.</span>
    @endif
  </p>
  <section id="state" class="card card-body state">
    <div id="frog" class="speaker">
      @template.server.parts.frog(face = request != null ? "ooh" : "smile", hue = Formats.hue(step.name()))
      <p id="rule" class="bubble ${Formats.hue(mood)}" aria-live="polite">
        ${step.rule()}
        @if(request != null)
          <a href="#request">See what this goto sends.</a>
        @endif
        @if(page.isLast())
          <strong id="ending">${page.ending()}</strong>
          @if(page.isCutShort())<code>froggy step --limit N</code> goes further.@endif
        @endif
      </p>
    </div>
    <dl class="registers">
      <div id="mood" class="${step.ran() instanceof Exp.SetMood ? "changed" : null}"><dt>Mood</dt><dd><bdi>${Formats.label(mood, 60)}</bdi></dd></div>
      <div id="time" class="${step.ran() instanceof Exp.Sleep ? "changed" : null}"><dt>Time</dt><dd>${step.time()}</dd></div>
      <div id="server" class="${step.ran() instanceof Exp.Goto ? "changed" : null}"><dt>Server</dt><dd>${Formats.text(step.server(), 60)}</dd></div>
    </dl>
  </section>
  <div id="panes" class="panes">
    <section class="card card-body">
      <h2>Source
        @if(!page.marked().isEmpty())
          <small class="legend ${page.isMarkNext() ? "next" : "ran"}">${page.isMarkNext() ? "runs next" : "has just run"}</small>
        @endif
      </h2>
      <pre id="source" class="code mb-0" tabindex="0" role="group" aria-label="Source"><span>${Formats.lines(page.source().before())}</span>@if(!page.marked().isEmpty())<mark class="${page.isMarkNext() ? "next" : "ran"}">${Formats.lines(page.marked())}</mark>@endif<span>${Formats.lines(page.source().after())}</span></pre>
      @if(page.isJson())
        <p class="quiet mt-2 mb-0">This is the work in the JSON's frames, written as text.</p>
      @endif
    </section>
    <section class="card card-body">
      <h2>Continuation <small class="quiet">innermost first</small></h2>
      <ol id="frames" class="frames" tabindex="0" aria-label="Continuation">
        @for(Frame frame : page.frames())
          <li class="code ${Formats.word(frame.change())}">
            @if(frame.change() != Frame.Change.NONE)<small class="change">${Formats.word(frame.change())}</small>@endif
            <span class="frame"><span class="word">${frame.head()}</span> ${frame.work()}</span>
          </li>
        @endfor
      </ol>
    </section>
  </div>
  @if(request != null)
    <section id="request" class="card card-body mb-4">
      <h2>This goto posts <span class="quiet">${Formats.count(request.bytes(), "byte")} to ${request.url()}</span></h2>
      @if(request.bytes() <= StepPage.MAX_BODY_BYTES)
        <h3>The body <button class="btn btn-plain btn-sm" type="button" data-copy="json" aria-label="Copy the body">Copy</button></h3>
        <pre id="json" class="code copyable" tabindex="0" role="group" aria-label="The body">${request.body()}</pre>
        <h3>To send it yourself <button class="btn btn-plain btn-sm" type="button" data-copy="curl" aria-label="Copy the command">Copy</button></h3>
        <pre id="curl" class="code copyable mb-0" tabindex="0" role="group" aria-label="The command">${request.curl()}</pre>
      @else
        <p class="mb-0">That is too long to show here. <code>froggy step --gotos FILE</code> prints it.</p>
      @endif
    </section>
  @endif
  @for(String warning : page.warnings())
    <p class="alert">${warning}</p>
  @endfor
</div>
