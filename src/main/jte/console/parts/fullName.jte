@import froggy.server.status.Formats
@param String name
<%-- The heading above shows only the start of a long name, which many programs may share. --%>
@if(name.length() > 60)
  <dl><dt>Its full name</dt><dd id="full-name" dir="auto">${Formats.label(name, name.length())}</dd></dl>
@endif
