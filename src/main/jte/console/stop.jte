@import froggy.console.admin.StopQuestion
@import froggy.server.status.Formats
@import froggy.server.status.StopForm
@import java.time.Duration
@import java.util.UUID
@param StopQuestion question
!{var selector = question.selector();}
!{long count = question.count();}
@template.server.parts.layout(title = "Stop programs", content = @`
  <div class="card card-body confirmation">
    <div class="speaker">
      @template.server.parts.frog(face = "wary")
      <h1 class="mb-0">Stop every program @template.server.parts.selector(selector = selector)</h1>
    </div>
    @if(selector.name() != null)
      @template.console.parts.fullName(name = selector.name())
    @endif
    <p id="count" class="total">
      @if(count == 0)
        <strong>No program</strong> matches just now. One that keeps hopping is seldom here, but a standing order catches it.
      @else
        <strong>${Formats.count(count, "program")}</strong> ${count == 1 ? "matches" : "match"} just now.
        Running ones are cancelled and stranded ones discarded. This cannot be undone.
      @endif
      A stop covers only this server.
    </p>
    @if(question.lastSeen().isPresent())
      @template.console.parts.elsewhere(card = question.lastSeen().get())
    @endif
    @if(selector.sender() != null)
      <p id="shared" class="alert">Many people can share an address. It may be a proxy, or a server that passes on everyone's programs.</p>
    @endif
    @template.server.parts.stopForm(selector = selector, content = @`
      <input type="hidden" name="key" value="${UUID.randomUUID().toString()}">
      @if(question.order().isPresent())
        <input type="hidden" name="shown" value="${question.order().get().until()}">
        <p id="standing" class="alert">An order already stands against them, for another ${question.timeLeft()}. Choosing a length replaces it.</p>
      @endif
      <fieldset aria-describedby="order-help">
        <legend class="form-label">Also cancel those that arrive in the next</legend>
        <div class="choices">
          @for(Duration length : StopForm.ORDER_LENGTHS)
            <label><input type="radio" name="for" value="${length.toSeconds()}" checked="${length.equals(question.suggestedLength())}"> ${Formats.duration(length.toNanos())}</label>
          @endfor
          <label><input type="radio" name="for" value="0" checked="${question.suggestedLength().isZero()}"> ${question.order().isPresent() ? "Keep the order as it is" : "No, only those here now"}</label>
        </div>
        <p id="order-help" class="quiet mt-2 mb-0">This standing order shows on the status page, where you can lift it.</p>
      </fieldset>
      <div class="actions">
        <button id="stop" class="btn btn-stop btn-lg" name="action" value="stop">Stop them</button>
        <a class="btn btn-plain btn-lg" href="status.html">Leave them running</a>
      </div>
    `)
  </div>
`)
