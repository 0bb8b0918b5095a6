@import froggy.server.status.AdminAction
@import froggy.server.status.Formats
@import froggy.server.status.StayCard
@param String title
@param AdminAction action
@param StayCard card
!{var stay = card.stay();}
!{String detail = "There was nothing to " + Formats.word(action) + ". " + Formats.label(stay.name(), 60) + ": " + card.summary();}
@template.server.notice(title = title, detail = detail, programPath = stay.pagePath(), offer = @`
  @template.console.parts.elsewhere(card = card)
  @if(action == AdminAction.CANCEL && card.mayBeElsewhere())
    @template.console.parts.stopNameOffer(name = stay.name())
  @endif
`)
