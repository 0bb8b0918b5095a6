@import froggy.server.status.AdminAction
@import froggy.server.status.Formats
@import froggy.server.status.StayCard
@import froggy.server.status.StopForm
@param StayCard card
@if(!card.actions().isEmpty())
  <form class="actions" method="post" action="admin.html" data-live-only>
    <input type="hidden" name="id" value="${card.stay().formattedId()}">
    @if(card.actions().contains(AdminAction.CANCEL))
      <input type="hidden" name="${StopForm.NAME}" value="${StopForm.encodeName(card.stay().name())}">
    @else
      <input type="hidden" name="key" value="${card.stay().version()}">
    @endif
    @for(AdminAction action : card.actions())
      <button id="${Formats.word(action)}-${card.stay().formattedId()}" class="btn btn-plain" name="${action.needsConfirmation() ? "confirm" : "action"}" value="${Formats.word(action)}"
              aria-describedby="name-${card.stay().formattedId()}">${Formats.title(action)}</button>
    @endfor
  </form>
@endif
