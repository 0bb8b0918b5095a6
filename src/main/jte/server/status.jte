@import froggy.server.run.stay.StayList
@import froggy.syntax.Hosts
@import froggy.server.status.ListParameters
@import froggy.server.status.StatusPage
@import froggy.server.status.Formats
@param StatusPage page
!{var overview = page.stopOverview();}
!{String server = Formats.text(Hosts.authority(page.home()), 60);}
@template.server.parts.layout(title = server, current = "status", script = "live.js", linksToClass = page.hasRoster(), content = @`
  <div id="notices" data-live>
    @for(String notice : page.notices())
      <p class="alert">${notice}.</p>
    @endfor
  </div>
  <div class="row g-4">
    <div class="col-lg-8">
      <h1><span class="quiet">The pond at</span> ${server}</h1>
      <div id="stopping" data-live>
        @if(overview.busyName().isPresent())
          !{var busy = overview.busyName().get();}
          <div id="busy" class="alert busy mb-4">
            <p class="subject mb-0"><strong class="selected"><bdi>${Formats.label(busy.name(), 60)}</bdi></strong> is passing through
              about ${Formats.number(busy.perSecond())} times a second.</p>
            @template.server.parts.stopNameButton(name = busy.name())
          </div>
        @endif
        @if(!overview.orders().isEmpty())
          @template.server.parts.standingOrders(overview = overview)
        @endif
      </div>
      <div class="toolbar">
        <nav id="tabs" aria-label="Lists" data-live>
          <ul class="nav nav-pills">
            @for(StayList list : StayList.values())
              @template.server.parts.tab(word = Formats.word(list), title = Formats.title(list), link = page.link(list), isOpen = page.shows(list),
                                  count = page.counts().of(list), badgeClass = list == StayList.STRANDED ? "urgent" : "")
            @endfor
            @template.server.parts.tab(word = "refused", title = "Refused", link = "status.html?tab=refused", isOpen = page.tab() instanceof StatusPage.RefusedTab,
                                count = page.refusalCount(), badgeClass = "notable")
          </ul>
        </nav>
        @if(page.tab() instanceof StatusPage.ProgramsTab programs)
          <form class="search" role="search" action="status.html" data-live-only>
            <input type="hidden" name="tab" value="${Formats.word(programs.parameters().list())}">
            @if(programs.parameters().sender() != null)
              <input type="hidden" name="sender" value="${programs.parameters().sender().address()}">
            @endif
            <label class="visually-hidden" for="q">Search by name</label>
            <input id="q" class="form-control" type="search" name="q" value="${programs.parameters().name()}" maxlength="${ListParameters.MAX_NAME_LENGTH}" placeholder="Name">
            <button class="btn btn-plain">Search</button>
          </form>
        @endif
      </div>
      <section id="list" aria-labelledby="list-title" data-live>
        @if(page.tab() instanceof StatusPage.ProgramsTab programs)
          @template.server.parts.programList(page = page, tab = programs)
        @elseif(page.tab() instanceof StatusPage.RefusedTab refused)
          @template.server.parts.refusalList(cards = refused.cards())
        @endif
      </section>
    </div>
    <div class="col-lg-4">
      <div id="side" data-live>
        <section id="peer-map" class="card peer-map" aria-labelledby="peer-map-title">
          @template.server.parts.peerMap(map = page.peerMap(), running = page.counts().running())
        </section>
        @if(!overview.topSenders().isEmpty())
          @template.server.parts.topSenders(overview = overview)
        @endif
      </div>
    </div>
  </div>
`)
