@import froggy.web.view.AdminAction
@import froggy.web.view.Formats
@import froggy.web.view.StayCard
@import froggy.web.view.StopForm
@param StayCard card
@if(!card.actions().isEmpty())
  <form class="actions" method="post" action="admin.html" data-live-only>
    <input type="hidden" name="id" value="${card.stay().formattedId()}">
    @if(card.actions().contains(AdminAction.CANCEL))
      <input type="hidden" name="${StopForm.NAME}" value="${StopForm.encodeName(card.stay().name())}">
    @endif
    @for(AdminAction action : card.actions())
      <button id="${Formats.word(action)}-${card.stay().formattedId()}" class="btn btn-plain" name="action" value="${Formats.word(action)}"
              aria-describedby="name-${card.stay().formattedId()}">${Formats.title(action)}</button>
    @endfor
  </form>
@endif
