@import froggy.server.status.AdminAction
@import froggy.server.status.Formats
@import froggy.server.status.StayCard
@import froggy.server.status.StopForm
@import java.util.UUID
@param AdminAction action
@param StayCard card
!{var stay = card.stay();}
@template.server.parts.layout(title = Formats.title(action) + " a program", content = @`
  <div class="card card-body confirmation">
    <div class="speaker">
      @template.server.parts.frog(face = "wary", hue = Formats.hue(stay.name()))
      <h1 class="mb-0">${Formats.title(action)} <strong class="selected"><bdi>${Formats.label(stay.name(), 60)}</bdi></strong>?</h1>
    </div>
    @template.console.parts.fullName(name = stay.name())
    <p id="detail" class="total">It is ${card.summary()}. It arrived ${Formats.ago(stay.age())}, and its mood is <bdi>${Formats.label(stay.mood(), 60)}</bdi>.
      <strong>This cannot be undone.</strong></p>
    @template.console.parts.elsewhere(card = card)
    <form class="actions" method="post" action="admin.html">
      <input type="hidden" name="key" value="${UUID.randomUUID().toString()}">
      <input type="hidden" name="id" value="${stay.formattedId()}">
      @if(action == AdminAction.CANCEL)
        <input type="hidden" name="${StopForm.NAME}" value="${StopForm.encodeName(stay.name())}">
      @endif
      <button id="confirm" class="btn btn-stop btn-lg" name="action" value="${Formats.word(action)}">${Formats.title(action)} the program</button>
      <a id="keep" class="btn btn-plain btn-lg" href="${stay.pagePath()}">Leave it as it is</a>
    </form>
  </div>
`)
