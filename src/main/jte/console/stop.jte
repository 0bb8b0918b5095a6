@import froggy.server.run.stay.Selector
@import froggy.server.status.Formats
@import froggy.server.status.StopForm
@import java.time.Duration
@param Selector selector
@param long count
@template.server.parts.layout(title = "Stop programs", content = @`
  <div class="card card-body confirmation">
    <div class="speaker">
      @template.server.parts.frog(face = "wary")
      <h1 class="mb-0">Stop every program @template.server.parts.selector(selector = selector)</h1>
    </div>
    <p id="count" class="total">
      @if(count == 0)
        <strong>No program</strong> matches just now. One that keeps hopping is seldom here, but a standing order catches it.
      @else
        <strong>${Formats.count(count, "program")}</strong> ${count == 1 ? "matches" : "match"} just now.
        Running ones are cancelled and stranded ones discarded. This cannot be undone.
      @endif
    </p>
    @if(selector.sender() != null)
      <p id="shared" class="alert">Many people can share an address. It may be a proxy, or a server that passes on everyone's programs.</p>
    @endif
    @template.server.parts.stopForm(selector = selector, content = @`
      <fieldset aria-describedby="order-help">
        <legend class="form-label">Also cancel those that arrive in the next</legend>
        <div class="choices">
          @for(Duration length : StopForm.ORDER_LENGTHS)
            <label><input type="radio" name="for" value="${length.toSeconds()}" checked="${length.equals(StopForm.ORDER_LENGTHS.get(0))}"> ${Formats.duration(length.toNanos())}</label>
          @endfor
          <label><input type="radio" name="for" value="0"> No, only those here now</label>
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
