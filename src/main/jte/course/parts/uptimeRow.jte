@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.UptimeStrip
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
    !{int unfolded = ServerView.UNFOLDED_FROGS;}
    !{var frogs = server.member().frogs();}
    @template.course.parts.frogChips(frogs = server.frogs(unfolded))
    @if(frogs.size() > unfolded)
      <details>
        <summary>${server.more(unfolded)} more</summary>
        @template.course.parts.frogChips(frogs = frogs.subList(unfolded, frogs.size()))
        @if(!server.more(frogs.size()).isEmpty())
          <span class="quiet">and ${server.more(frogs.size())} that are not shown</span>
        @endif
      </details>
    @endif
  </td>
</tr>
