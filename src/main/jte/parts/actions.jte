@import froggy.web.view.Action
@import froggy.web.view.Card
@param Card card
@if(!card.actions().isEmpty())
  <form class="actions" method="post" action="admin.html" data-live-only>
    <input type="hidden" name="id" value="${card.stay().label()}">
    @for(Action action : card.actions())
      <button id="${action.word()}-${card.stay().label()}" class="btn btn-plain" name="action" value="${action.word()}"
              aria-describedby="name-${card.stay().label()}">${action.title()}</button>
    @endfor
  </form>
@endif
