@import froggy.server.run.stay.Selector
@import froggy.server.status.StopForm
@import gg.jte.Content
@param Selector selector
@param Content content
<form method="post" action="stop.html" data-live-only>
  @if(selector.name() != null)
    <input type="hidden" name="${StopForm.NAME}" value="${StopForm.encodeName(selector.name())}">
  @endif
  @if(selector.sender() != null)
    <input type="hidden" name="sender" value="${selector.sender().address()}">
  @endif
  ${content}
</form>
