@import froggy.course.roster.Roster
@import froggy.course.watch.ServerState
@import froggy.course.watch.web.ClassPage
@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.TimeRange
@import froggy.server.status.Formats
@import java.util.List
@param ClassPage page
!{TimeRange range = page.report().range();}
!{boolean valid = page.form().error().isEmpty();}
!{boolean showsTravellers = page.report().showsTravellers();}
!{List<Roster.Row> withoutServer = page.report().snapshot().roster().rowsWithoutServer();}
!{List<ServerState> states = List.of(ServerState.UP, ServerState.WRONG, ServerState.DOWN, ServerState.UNKNOWN);}
<%-- With a bad range there is no script, which would only fetch the same error again. --%>
@template.server.parts.layout(title = "The class", current = "class", script = valid ? "class.js" : "", style = "class.css", content = @`
  <div id="notices" data-live>
    !{List<String> notices = page.report().notices();}
    !{int unfolded = Math.min(notices.size(), 2);}
    @if(!notices.isEmpty())
      <div class="alert">
        @for(String notice : notices.subList(0, unfolded))
          <p>${notice}.</p>
        @endfor
        @if(notices.size() > unfolded)
          <details>
            <summary>${notices.size() - unfolded} more</summary>
            @for(String notice : notices.subList(unfolded, notices.size()))
              <p>${notice}.</p>
            @endfor
          </details>
        @endif
      </div>
    @endif
  </div>
  <div class="class-heading">
    <h1><span class="quiet">The pond of</span> the whole class</h1>
    <p id="totals" class="totals" data-live>
      @for(ServerState state : states)
        @if(page.count(state) > 0)
          <span class="state is-${state.word()}">${page.count(state)} ${state.word()}</span>
        @endif
      @endfor
      <span>${page.frogTotal()}</span>
    </p>
    <p class="pond-buttons">
      <a class="btn btn-plain" href="#uptime">Uptime</a>
      <button id="full-screen" class="btn btn-plain" type="button" hidden data-live-only>Full screen</button>
    </p>
  </div>
  <%-- The table below says all that the pond does, so screen readers are spared the repeat. --%>
  <div id="pond" class="pond" aria-hidden="true">
    <svg id="trails" class="trails"></svg>
    <ul id="pads" class="pads pads-${Formats.word(page.size())}" data-time="${page.report().snapshot().time().toEpochMilli()}" data-live>
      @for(ServerView server : page.servers())
        @template.course.parts.lilyPad(page = page, server = server)
      @endfor
    </ul>
  </div>
  <section id="uptime" class="card card-body uptime" aria-labelledby="uptime-title">
    <div class="toolbar">
      <div>
        <h2 id="uptime-title">Uptime</h2>
        <p class="legend">
          @for(ServerState state : states)
            <span class="state is-${state.word()}">${state.word()}</span>
          @endfor
          <a href="teams.html" data-live-only>Teams and gradebook</a>
        </p>
      </div>
      <form class="range" action="class.html#uptime" data-live-only>
        @template.course.parts.rangeFields(form = page.form())
        <button class="btn btn-leaf">Show</button>
        <button id="download" class="btn btn-plain" formaction="class.csv">Download the record</button>
        <button id="own-zone" class="btn btn-plain" type="button" hidden></button>
        @if(!range.isWholeRecord() || !valid)
          <a class="btn btn-plain" href="class.html#uptime">All time</a>
        @endif
      </form>
    </div>
    @if(!valid)
      <p id="range-error" class="alert" role="alert">${page.form().error()}. The table shows all time.</p>
    @endif
    <table id="servers" class="table servers" data-live>
      <caption>
        Times are in ${range.zone().getId()}. Uptime leaves out the time when Froggy was not watching.
        This range is in <a href="${range.link("class.csv")}">class.csv</a>.
        @if(showsTravellers)
          A fault shows only where the evidence points to one server; <a href="${range.link("travellers.html")}">others count against nobody</a>.
        @endif
      </caption>
      <thead>
        <tr>
          <th scope="col">Server</th>
          <th scope="col">Now</th>
          <th scope="col" class="share">Uptime</th>
          <th scope="col" class="over-time">
            <span class="axis"><span>${range.readable(page.report().from())}</span> <span class="visually-hidden">to</span> <span>${range.readable(page.report().to())}</span></span>
          </th>
          @if(showsTravellers)
            <th scope="col" class="travellers">Travellers</th>
          @endif
          <th scope="col">Frogs</th>
        </tr>
      </thead>
      <tbody>
        @for(ServerView server : page.servers())
          @template.course.parts.uptimeRow(server = server, showsTravellers = showsTravellers, maxFrogs = page.frogsPerRow())
        @endfor
      </tbody>
    </table>
    <div id="without-server" data-live>
      @if(!withoutServer.isEmpty())
        <details>
          <summary>${Formats.count(withoutServer.size(), "row")} of the roster with no server</summary>
          <ul>
            @for(Roster.Row row : withoutServer)
              <li><b><bdi>${row.name()}</bdi></b>: ${row.problem()}</li>
            @endfor
          </ul>
        </details>
      @endif
    </div>
  </section>
`)
