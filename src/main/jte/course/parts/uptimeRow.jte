@import froggy.course.watch.web.ServerView
@param ServerView server
@param boolean showsTravellers
@param int maxFrogs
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
    @template.course.parts.uptimeStrip(server = server)
  </td>
  @if(showsTravellers)
    <td class="travellers">@template.course.parts.travellerCounts(server = server)</td>
  @endif
  <td class="frogs">
    !{int unfolded = Math.min(maxFrogs, ServerView.UNFOLDED_FROGS);}
    !{var frogs = server.frogs(maxFrogs);}
    @template.course.parts.frogChips(frogs = server.frogs(unfolded))
    @if(!server.more(unfolded).isEmpty())
      <details>
        <summary>${server.more(unfolded)} more</summary>
        @template.course.parts.frogChips(frogs = frogs.subList(Math.min(unfolded, frogs.size()), frogs.size()))
        @if(!server.more(frogs.size()).isEmpty())
          <span class="quiet">and ${server.more(frogs.size())} that are not shown</span>
        @endif
      </details>
    @endif
  </td>
</tr>
