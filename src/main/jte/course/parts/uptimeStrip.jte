@import froggy.course.watch.web.ServerView
@import froggy.course.watch.web.UptimeStrip
@param ServerView server
<svg class="strip" viewBox="0 0 ${UptimeStrip.CELLS} 1" preserveAspectRatio="none" role="img">
  <title>${server.stripLabel()}</title>
  @for(UptimeStrip.Bar bar : server.strip().bars())
    <rect class="is-${bar.state().word()}" x="${bar.firstCell()}" width="${bar.cells()}" height="1"/>
  @endfor
</svg>
