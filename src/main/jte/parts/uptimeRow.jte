@import froggy.classroom.watch.ClassSnapshot.Frog
@import froggy.web.classroom.ServerView
@import froggy.web.classroom.UptimeStrip
@import froggy.web.view.Formats
@param ServerView server
<tr id="server-${server.index()}">
  <th scope="row">
    <b><bdi>${server.member().name()}</bdi></b>
    <a href="${server.member().server().toString()}status.html" rel="noreferrer">${server.address()}</a>
  </th>
  <td class="now">
    <span class="state is-${server.state().word()}">${server.state().word()}</span> <span class="since">${server.since()}</span>
    <small>${server.member().poll().reason()}</small>
  </td>
  <td class="share"><b>${server.percentUp()}</b> <small>${server.timeWatched()}</small></td>
  <td class="over-time">
    <svg class="strip" viewBox="0 0 ${UptimeStrip.CELLS} 1" preserveAspectRatio="none" role="img">
      <title>${server.stripLabel()}</title>
      @for(UptimeStrip.Bar bar : server.strip().bars())
        <rect class="is-${bar.state().word()}" x="${bar.firstCell()}" width="${bar.cells()}" height="1"/>
      @endfor
    </svg>
  </td>
  <td class="frogs">
    @for(Frog frog : server.frogs(ServerView.FROGS_PER_ROW))
      <span class="chip ${Formats.hue(frog.mood())}"><bdi>${Formats.label(frog.name(), 40)}</bdi> <small><bdi>${Formats.label(frog.mood(), 40)}</bdi></small></span>
    @endfor
    @if(!server.more(ServerView.FROGS_PER_ROW).isEmpty())
      <span class="quiet">and ${server.more(ServerView.FROGS_PER_ROW)} more</span>
    @endif
  </td>
</tr>
