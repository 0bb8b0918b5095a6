@import froggy.server.status.Formats
@import froggy.server.status.StayCard
@import froggy.server.status.StayPhase
@param StayCard card
!{var stay = card.stay();}
@if(card.mayBeElsewhere())
  <p id="elsewhere" class="alert">
    <bdi>${Formats.label(stay.name(), 60)}</bdi> ${stay.phase() == StayPhase.HANDED_OVER ? "has left for" : "may have arrived at"}
    ${Formats.text(stay.destination(), 60)}, and may be running there.
    <a rel="noreferrer" href="${card.onwardUrl()}">${stay.nextUrl().isEmpty() ? "Look for it there" : "Follow it there"}</a>
  </p>
@endif
