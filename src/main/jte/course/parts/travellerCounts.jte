@import froggy.course.watch.web.ServerView
@import froggy.server.status.Formats
@param ServerView server
<span class="traveller-counts">
  <span><b>${Formats.number(server.travellers().returned())}</b> returned<span class="quiet">, ${server.travellers().out()} out</span></span>
  @if(!server.faults().isEmpty())
    <a class="fault" href="${server.evidenceLink()}">${server.faults()}</a>
  @endif
</span>
