@import froggy.lang.Itinerary
@import froggy.web.view.Route
@import froggy.web.view.Words
@param Route route
<p class="total">${route.summary()}</p>
<ol class="route">
  @for(Itinerary.Leg leg : route.itinerary().legs())
    <li>
      <strong>${Route.place(leg)}</strong> ${Route.time(leg)}
      <span class="quiet">· <bdi>${Words.label(leg.mood(), 40)}</bdi></span>
    </li>
  @endfor
  @if(route.itinerary().cut())
    <li class="quiet">and onward</li>
  @endif
</ol>
