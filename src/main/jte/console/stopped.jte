@import froggy.console.admin.StopReport
@param StopReport report
@template.server.notice(title = report.title(), detail = report.detail(), offer = @`
  @if(report.lastSeen().isPresent())
    @template.console.parts.elsewhere(card = report.lastSeen().get())
  @endif
  <p id="scope">A stop covers only this server. Its <a href="${report.historyLink()}">history</a> shows which were stopped and which have left.</p>
`)
