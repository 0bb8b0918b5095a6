@import froggy.server.status.StayCard
@import froggy.server.status.StayPhase
@import froggy.server.status.Formats
@param StayCard card
!{var stay = card.stay();}
<li id="program-${stay.formattedId()}" class="card program is-${Formats.word(stay.phase())}">
  <%-- A new mood has a new id, so the script replaces this part and the frog hops. --%>
  <div id="mood-${stay.formattedId()}-${stay.mood().hashCode()}" class="speaker">
    @template.server.parts.frog(face = card.face(), hue = Formats.hue(stay.name()))
    <p class="bubble ${Formats.hue(stay.mood())}"><span class="mood${stay.mood().length() > 16 ? " long" : ""}" dir="auto">${Formats.label(stay.mood(), 80)}</span></p>
  </div>
  <h3 id="name-${stay.formattedId()}" class="name"><a class="stretched-link" href="${stay.pagePath()}"><bdi>${Formats.label(stay.name(), 60)}</bdi></a></h3>
  <p class="activity">${card.activity()}</p>
  <p class="outlook">${card.outlook()}</p>
  @if(card.hasProgress())
    <svg class="meter ${Formats.hue(stay.name())}" aria-hidden="true"><rect width="${card.progress()}" height="100%"/></svg>
  @elseif(stay.phase() == StayPhase.STRANDED)
    @template.server.parts.actions(card = card)
  @endif
</li>
