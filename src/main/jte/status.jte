@import froggy.host.stay.StayList
@import froggy.syntax.Hosts
@import froggy.web.view.StayCard
@import froggy.web.view.ListParameters
@import froggy.web.view.StatusPage
@import froggy.web.view.Formats
@param StatusPage page
!{ListParameters parameters = page.parameters();}
!{String server = Formats.text(Hosts.authority(page.home()), 60);}
@template.parts.layout(title = server, current = "status", script = "live.js", content = @`
  <div id="notices" data-live>
    @for(String notice : page.notices())
      <p class="alert">${notice}.</p>
    @endfor
  </div>
  <div class="row g-4">
    <div class="col-lg-8">
      <h1><span class="quiet">The pond at</span> ${server}</h1>
      <div class="toolbar">
        <nav id="tabs" aria-label="Lists" data-live>
          <ul class="nav nav-pills">
            @for(StayList list : StayList.values())
              !{long count = page.counts().of(list);}
              <li class="nav-item">
                <a id="tab-${Formats.word(list)}" class="nav-link${list == parameters.list() ? " active" : ""}" href="${page.link(list)}"
                   aria-current="${list == parameters.list() ? "page" : null}">${Formats.title(list)}
                  <span class="badge${list == StayList.STRANDED && count > 0 ? " urgent" : ""}">${Formats.number(count)}</span></a>
              </li>
            @endfor
          </ul>
        </nav>
        <form class="search" role="search" action="status.html" data-live-only>
          <input type="hidden" name="tab" value="${Formats.word(parameters.list())}">
          <label class="visually-hidden" for="q">Search by name</label>
          <input id="q" class="form-control" type="search" name="q" value="${parameters.name()}" maxlength="${ListParameters.MAX_NAME_LENGTH}" placeholder="Name">
          <button class="btn btn-plain">Search</button>
        </form>
      </div>
      <section id="list" aria-labelledby="list-title" data-live>
        <h2 id="list-title" class="visually-hidden">${Formats.title(parameters.list())}</h2>
        @if(page.hasNoPrograms())
          @template.parts.welcome(home = page.home())
        @elseif(page.cards().items().isEmpty())
          <div id="nobody" class="card empty">
            @template.parts.frog(face = parameters.list() == StayList.STRANDED ? "grin" : "rest")
            @if(!parameters.isFirstPage())
              <h3>That was all</h3>
            @elseif(!parameters.name().isEmpty())
              <h3>No name in this list has “<bdi>${Formats.text(parameters.name(), 60)}</bdi>” in it</h3>
            @elseif(parameters.list() == StayList.RUNNING)
              <h3>Nobody is here just now</h3>
              <p>The <a href="${page.link(StayList.HISTORY)}">history</a> shows where they went.</p>
            @elseif(parameters.list() == StayList.STRANDED)
              <h3>Nobody is stranded</h3>
              <p>A program that cannot reach its next server is kept here.</p>
            @else
              <h3>Nobody has left yet</h3>
            @endif
          </div>
        @else
          <ul id="programs" class="programs">
            @for(StayCard card : page.cards().items())
              @template.parts.card(card = card)
            @endfor
          </ul>
        @endif
        @if(!parameters.isFirstPage() || page.cards().next().isPresent())
          <nav id="paging" class="d-flex justify-content-center gap-3 mt-4" aria-label="Pages">
            @if(!parameters.isFirstPage())
              <a id="newest" class="btn btn-plain" href="${page.link(parameters.list())}">Newest</a>
            @endif
            @if(page.cards().next().isPresent())
              <a id="older" class="btn btn-plain" rel="next" href="${page.olderLink()}">Older</a>
            @endif
          </nav>
        @endif
      </section>
    </div>
    <div class="col-lg-4">
      <section id="peer-map" class="card peer-map" aria-labelledby="peer-map-title" data-live>
        @template.parts.peerMap(map = page.peerMap(), running = page.counts().running())
      </section>
    </div>
  </div>
`)
