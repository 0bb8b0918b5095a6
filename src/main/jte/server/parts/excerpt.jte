@import froggy.server.status.Formats
@import froggy.syntax.Excerpt
@import froggy.syntax.Printable
@param Excerpt excerpt
@param String classes = "code"
<%-- A line break may be the mistake itself, and is then shown as an escape. --%>
!{String marked = excerpt.marked();}
@if(!excerpt.isEmpty())
  <pre class="${classes}">${Formats.lines(excerpt.before())}@if(marked != null)<mark>${marked.isBlank() ? Printable.escape(marked) : Formats.lines(marked)}</mark>@endif${Formats.lines(excerpt.after())}</pre>
@endif
