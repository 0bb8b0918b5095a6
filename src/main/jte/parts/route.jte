@import froggy.lang.analysis.Itinerary
@import froggy.web.view.ItineraryView
@import froggy.web.view.Formats
@param ItineraryView route
<p class="total">${route.summary()}</p>
<ol class="route">
  @for(Itinerary.Leg leg : route.itinerary().legs())
    <li>
      <strong>${ItineraryView.place(leg)}</strong> ${ItineraryView.time(leg)}
      <span class="quiet">· <bdi>${Formats.label(leg.mood(), 40)}</bdi></span>
    </li>
  @endfor
  @if(route.itinerary().cut())
    <li class="quiet">and onward</li>
  @endif
</ol>
