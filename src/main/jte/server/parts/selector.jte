@import froggy.server.run.stay.Selector
@import froggy.server.status.Formats
@param Selector selector
@if(selector.name() != null)
  named <strong class="selected"><bdi>${Formats.label(selector.name(), 60)}</bdi></strong>
@endif
@if(selector.sender() != null)
  from <strong class="selected">${Formats.text(selector.sender().address(), 60)}</strong>
@endif
