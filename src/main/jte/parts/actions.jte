@import froggy.web.view.AdminAction
@import froggy.web.view.Formats
@import froggy.web.view.StayCard
@param StayCard card
@if(!card.actions().isEmpty())
  <form class="actions" method="post" action="admin.html" data-live-only>
    <input type="hidden" name="id" value="${card.stay().formattedId()}">
    @for(AdminAction action : card.actions())
      <button id="${Formats.word(action)}-${card.stay().formattedId()}" class="btn btn-plain" name="action" value="${Formats.word(action)}"
              aria-describedby="name-${card.stay().formattedId()}">${Formats.title(action)}</button>
    @endfor
  </form>
@endif
