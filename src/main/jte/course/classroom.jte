@import froggy.course.watch.ServerState
@import froggy.course.watch.web.ClassPage
@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.TimeRange
@import froggy.server.status.Formats
@import java.util.List
@param ClassPage page
!{TimeRange range = page.report().range();}
!{List<ServerState> states = List.of(ServerState.UP, ServerState.WRONG, ServerState.DOWN, ServerState.UNKNOWN);}
@template.server.parts.layout(title = "The class", current = "class", script = "class.js", style = "class.css", content = @`
  <div id="notices" data-live>
    @for(String notice : page.report().snapshot().notices())
      <p class="alert">${notice}.</p>
    @endfor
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
    <ul id="pads" class="pads pads-${Formats.word(page.size())}" data-live>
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
          <a href="${range.link("class.csv")}">Download the record</a>
        </p>
      </div>
      <form class="range" action="class.html#uptime" data-live-only>
        <label>From <input id="from" class="form-control" type="datetime-local" name="from" value="${range.fieldValue(range.from())}"></label>
        <label>To <input id="to" class="form-control" type="datetime-local" name="to" value="${range.fieldValue(range.to())}"></label>
        <label>Time zone <input id="zone" class="form-control" name="zone" value="${range.zone().getId()}" spellcheck="false"></label>
        <button class="btn btn-leaf">Show</button>
        @if(!range.isWholeRecord())
          <a class="btn btn-plain" href="class.html#uptime">All time</a>
        @endif
      </form>
    </div>
    <table id="servers" class="table servers" data-live>
      <caption>Times are in ${range.zone().getId()}. Uptime leaves out the time when Froggy was not watching.</caption>
      <thead>
        <tr>
          <th scope="col">Server</th>
          <th scope="col">Now</th>
          <th scope="col" class="share">Uptime</th>
          <th scope="col" class="over-time">
            <span class="axis"><span>${range.readable(page.report().from())}</span> <span class="visually-hidden">to</span> <span>${range.readable(page.report().to())}</span></span>
          </th>
          <th scope="col">Frogs</th>
        </tr>
      </thead>
      <tbody>
        @for(ServerView server : page.servers())
          @template.course.parts.uptimeRow(server = server)
        @endfor
      </tbody>
    </table>
  </section>
`)
