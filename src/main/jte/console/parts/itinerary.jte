@import froggy.lang.analysis.Itinerary
@import froggy.console.program.ItineraryView
@import froggy.server.status.Formats
@param ItineraryView view
<p class="total">${view.summary()}</p>
<ol class="route">
  @for(Itinerary.Leg leg : view.itinerary().legs())
    <li>
      <strong>${ItineraryView.place(leg)}</strong> ${ItineraryView.time(leg)}
      <span class="quiet">· <bdi>${Formats.label(leg.mood(), 40)}</bdi></span>
    </li>
  @endfor
  @if(view.itinerary().truncated())
    <li class="quiet">and onward</li>
  @endif
</ol>
