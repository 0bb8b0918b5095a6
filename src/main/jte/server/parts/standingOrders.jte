@import froggy.server.run.stay.StandingOrder
@import froggy.server.run.stay.Stay
@import froggy.server.status.Formats
@import froggy.server.status.StopOverview
@param StopOverview overview
<section id="orders" class="card card-body mb-4" aria-labelledby="orders-title">
  <h2 id="orders-title">Standing orders <span class="quiet">cancel programs as they arrive</span></h2>
  <ul class="rows orders">
    @for(StandingOrder order : overview.orders())
      !{String id = Stay.formatId(order.id());}
      <li id="order-${id}">
        <span id="selector-${id}" class="subject">Programs @template.server.parts.selector(selector = order.selector())</span>
        <span class="quiet"><a class="caught" href="${overview.caughtLink(order)}">${Formats.number(order.caught())} caught</a>, <span class="time-left">${overview.timeLeft(order)} left</span></span>
        <form method="post" action="stop.html" data-live-only>
          <input type="hidden" name="id" value="${id}">
          <button class="btn btn-plain btn-sm" name="action" value="lift" aria-describedby="selector-${id}">Lift</button>
        </form>
      </li>
    @endfor
  </ul>
</section>
