@import froggy.server.run.stay.StayList
@import froggy.server.status.Formats
@import froggy.server.status.ListParameters
@import froggy.server.status.StatusPage
@import froggy.server.status.StayCard
@param StatusPage page
@param StatusPage.ProgramsTab tab
!{ListParameters parameters = tab.parameters();}
<h2 id="list-title" class="visually-hidden">${Formats.title(parameters.list())}</h2>
@if(tab.cards().matches().isPresent())
  !{long matches = tab.cards().matches().getAsLong();}
  <p id="matches">
    <strong>${Formats.count(matches, "program")}</strong>
    @if(parameters.sender() != null)from ${Formats.text(parameters.sender().address(), 60)}@endif
    ${matches == 1 ? "matches" : "match"} in this list.
    <a href="status.html?tab=${Formats.word(parameters.list())}" data-live-only>Show all</a>
  </p>
@endif
@if(page.hasNoPrograms())
  @template.server.parts.welcome(home = page.home())
@elseif(tab.cards().items().isEmpty())
  <div id="nobody" class="card empty">
    @template.server.parts.frog(face = parameters.list() == StayList.STRANDED ? "grin" : "rest")
    @if(!parameters.isFirstPage())
      <h3>That was all</h3>
    @elseif(parameters.sender() != null)
      <h3>Nobody here matches</h3>
    @elseif(!parameters.name().isEmpty())
      <h3>No name in this list has “<bdi>${Formats.text(parameters.name(), 60)}</bdi>” in it</h3>
    @elseif(parameters.list() == StayList.RUNNING)
      <h3>Nobody is here just now</h3>
      @if(page.counts().stranded() > 0)
        <p>${Formats.count(page.counts().stranded(), "program")} could not reach the next server, and ${page.counts().stranded() == 1 ? "is" : "are"}
          under <a href="${page.link(StayList.STRANDED)}">Stranded</a>.</p>
      @endif
      @if(page.counts().history() > 0)
        <p>The <a href="${page.link(StayList.HISTORY)}">history</a> shows those that have ended or left.</p>
      @endif
    @elseif(parameters.list() == StayList.STRANDED)
      <h3>Nobody is stranded</h3>
      <p>A program that cannot reach its next server is kept here.</p>
    @else
      <h3>Nobody has left yet</h3>
    @endif
  </div>
@else
  <ul id="programs" class="programs">
    @for(StayCard card : tab.cards().items())
      @template.server.parts.card(card = card)
    @endfor
  </ul>
@endif
@if(!parameters.isFirstPage() || tab.cards().next().isPresent())
  <nav id="paging" class="d-flex justify-content-center gap-3 mt-4" aria-label="Pages">
    @if(!parameters.isFirstPage())
      <a id="newest" class="btn btn-plain" href="${page.link(parameters.list())}">Newest</a>
      <a id="newer" class="btn btn-plain" rel="prev" href="${tab.newerLink()}" data-live-only>Newer</a>
    @endif
    @if(tab.cards().next().isPresent())
      <a id="older" class="btn btn-plain" rel="next" href="${tab.olderLink()}">Older</a>
    @endif
  </nav>
@endif
