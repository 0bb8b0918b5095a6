@import froggy.client.ServerUrl
@import froggy.course.teams.CheckState
@import froggy.course.teams.PastCheck
@import froggy.course.teams.web.CheckView
@import froggy.course.teams.web.TeamPage
@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.UptimeReport
@import froggy.server.status.Formats
@param TeamPage page
@param UptimeReport report
!{String name = page.team().row().name();}
!{ServerUrl url = page.team().row().server().orElseThrow();}
@template.server.parts.layout(title = name, script = "live.js", style = "team.css", linksToClass = true, content = @`
  <div class="team narrow">
    <div id="heading" class="team-heading" data-live>
      @template.server.parts.frog(face = page.face(), hue = Formats.hue(name))
      <div>
        <h1><bdi>${name}</bdi></h1>
        <p><a href="${url.toString()}status.html" rel="noreferrer">${url.toString()}</a></p>
        <p class="quiet">Anyone who has this page's link can see your scores, so keep it within your team.</p>
      </div>
    </div>

    <section id="check" class="card card-body" aria-labelledby="check-title" data-live>
      <div class="toolbar">
        <h2 id="check-title">Check</h2>
        <form method="post" action="${page.team().pagePath()}">
          <button id="check-button" class="btn btn-leaf">Check my server</button>
        </form>
      </div>
      <div id="activity" role="status">
        @if(!CheckView.describe(page.state()).isEmpty())
          <p class="${page.state().isBusy() ? "figure-line mb-2" : "alert mb-3"}">${CheckView.describe(page.state())}</p>
        @endif
      </div>
      @if(page.state() instanceof CheckState.Running running)
        <progress max="${running.total()}" value="${running.finished().size()}" aria-label="Probes done"></progress>
        @template.course.parts.checkProbes(id = "running", check = new CheckView(running.finished()))
      @elseif(page.shown().isPresent())
        !{PastCheck shown = page.shown().orElseThrow();}
        <p id="result" class="figure-line">
          @template.course.parts.checkResult(summary = shown.summary())
          <small class="quiet">on ${report.range().readable(shown.at())}, with the seed ${shown.seed()}</small>
        </p>
        @if(page.showsEarlierCheck())
          <p>This is an earlier check. <a href="${page.team().pagePath()}">See the latest</a>.</p>
        @endif
        @if(shown.summary().score().isEmpty())
          <p class="sentence">${shown.summary().problem()}.</p>
        @elseif(page.probes().nextStage().isPresent())
          <p>Work next on ${page.probes().nextStage().orElseThrow().goal()}.</p>
        @endif
        @template.course.parts.checkProbes(id = "check-" + shown.id(), check = page.probes())
      @elseif(!page.state().isBusy())
        <p>A check sends your server small programs, and says what it got wrong. It takes about half a minute.</p>
      @endif
    </section>

    <div id="record" class="team" data-live>
      @for(ServerView server : report.server(url).stream().toList())
        <section id="uptime" class="card card-body" aria-labelledby="uptime-title">
          <div class="toolbar">
            <h2 id="uptime-title">Uptime</h2>
            <p><span class="state is-${server.state().word()}">${server.state().word()}</span> <span class="since">${server.since()}</span></p>
          </div>
          <p class="figure-line mb-2"><b>${server.percentUp()}</b> <small class="quiet">${server.timeWatched()}</small></p>
          @template.course.parts.uptimeStrip(server = server)
          <p class="axis"><span>${report.range().readable(report.from())}</span> <span class="visually-hidden">to</span> <span>${report.range().readable(report.to())}</span></p>
          @if(!server.member().poll().reason().isEmpty())
            <p class="sentence">${server.member().poll().reason()}</p>
          @endif
        </section>
        <section id="travellers" class="card card-body" aria-labelledby="travellers-title">
          <h2 id="travellers-title">Travellers</h2>
          @if(report.showsTravellers())
            <p class="figure-line">@template.course.parts.travellerCounts(server = server)</p>
            @template.course.parts.evidence(faults = report.faults(url))
          @else
            <p>${report.hasLedger() ? "None have been sent." : "Their ledger cannot be read just now."}</p>
          @endif
        </section>
      @endfor
      @if(!page.checks().isEmpty())
        <section id="past" class="card card-body" aria-labelledby="past-title">
          <h2 id="past-title">Past checks</h2>
          <table class="table">
            <thead>
              <tr><th scope="col">When</th><th scope="col">Result</th><th scope="col" class="w-50">First problem</th></tr>
            </thead>
            <tbody>
              @for(PastCheck check : page.checks())
                <tr id="past-${check.id()}">
                  <th scope="row"><a href="${page.team().pagePath()}&amp;check=${check.id()}">${report.range().readable(check.at())}</a></th>
                  <td>@template.course.parts.checkResult(summary = check.summary())</td>
                  <td>${Formats.text(check.summary().problem(), 300)}</td>
                </tr>
              @endfor
            </tbody>
          </table>
        </section>
      @endif
      <p class="quiet">Times are in ${report.range().zone().getId()}.</p>
    </div>
  </div>
`)
