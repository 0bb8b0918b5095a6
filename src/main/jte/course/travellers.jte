@import froggy.course.watch.web.EvidenceServlet
@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.TimeRange
@param EvidenceServlet.Page page
!{TimeRange range = page.report().range();}
@template.server.parts.layout(title = "Travellers", style = "class.css", linksToClass = true, content = @`
  @if(page.server().isPresent())
    !{ServerView server = page.server().get();}
    <h1><span class="quiet">The travellers of</span> <bdi>${server.member().name()}</bdi></h1>
    <p>@template.course.parts.travellerCounts(server = server)</p>
  @else
    <h1>Faults that count against nobody</h1>
  @endif
  <p class="quiet">Sent from ${range.readable(page.report().from())} to ${range.readable(page.report().to())}, in ${range.zone().getId()}.</p>
  @if(page.faults().isEmpty())
    <p>There is no such fault in this range.</p>
  @endif
  @template.course.parts.evidence(faults = page.faults())
  @if(!page.earlierLink().isEmpty())
    <p data-live-only><a class="btn btn-plain" href="${page.earlierLink()}">Earlier faults</a></p>
  @endif
`)
