@import froggy.server.run.stay.Selector
@import froggy.server.run.stay.SenderCount
@import froggy.server.status.Formats
@import froggy.server.status.StopOverview
@param StopOverview overview
<section id="senders" class="card card-body mt-4" aria-labelledby="senders-title">
  <h2 id="senders-title">Senders that hold the most</h2>
  <ul class="rows">
    @for(SenderCount count : overview.topSenders())
      !{String address = Formats.text(count.sender().address(), 60);}
      <li id="sender-${address}">
        <span class="subject">
          <span class="d-flex justify-content-between gap-2"><strong class="address">${address}</strong> <span class="held text-nowrap">${Formats.number(count.programs())}</span></span>
          <svg class="meter hue-0 d-block mt-1" aria-hidden="true"><rect width="${overview.barLength(count)}" height="100%"/></svg>
        </span>
        @template.server.parts.stopForm(selector = Selector.from(count.sender()), content = @`
          <button class="btn btn-plain btn-sm" name="action" value="confirm" aria-label="Stop everything from ${address}">Stop</button>
        `)
      </li>
    @endfor
  </ul>
</section>
