@import froggy.course.grading.Grade
@import froggy.course.roster.Roster
@import froggy.course.teams.GradeWeights
@import froggy.course.teams.PastCheck
@import froggy.course.teams.web.CheckView
@import froggy.course.teams.web.TeamListPage
@import froggy.course.watch.web.RangeForm
@import froggy.server.status.Formats
@import java.time.Duration
@import java.time.Instant
@param TeamListPage page
@template.server.parts.layout(title = "Teams", script = "live.js", style = "team.css", linksToClass = true, content = @`
  <h1>Teams and gradebook</h1>
  <div class="team">
    <div id="roster" class="team" data-live>
      @for(String notice : page.notices())
        <p class="alert">${notice}.</p>
      @endfor
      @if(!page.lines().isEmpty())
        <p class="quiet">${page.columns().description()}.</p>
      @endif
    </div>

    <section class="card card-body" aria-labelledby="gradebook-title">
      <h2 id="gradebook-title">Gradebook</h2>
      <form class="range" action="gradebook.csv">
        @template.course.parts.rangeFields(form = RangeForm.of(name -> null))
        <div class="range points">
          @for(int i = 0; i < GradeWeights.PARTS.size(); i++)
            !{String part = GradeWeights.PARTS.get(i);}
            <label>Points for ${part} <input id="points-${part}" class="form-control" type="number" min="0" step="0.01" name="${part}" value="${page.weights().points().get(i).toPlainString()}"></label>
          @endfor
          <button class="btn btn-leaf">Download the gradebook</button>
        </div>
      </form>
    </section>

    <section id="teams" class="card card-body" aria-labelledby="teams-title" data-live>
      <div class="toolbar">
        <h2 id="teams-title">Teams</h2>
        <p id="totals" class="team-buttons me-auto">
          @for(Grade grade : Grade.values())
            @if(page.count(grade) > 0)
              <span class="result ${grade.word()}">${page.count(grade)} ${grade.word()}</span>
            @endif
          @endfor
          @if(page.busy() > 0)
            <span>${page.busy()} being checked</span>
          @endif
        </p>
        <form class="team-buttons" method="post" action="teams.html">
          <a class="btn btn-plain" href="teams.csv">Download the links</a>
          <button id="check-everyone" class="btn btn-leaf" name="action" value="check-everyone">Check everyone</button>
        </form>
      </div>
      <p class="quiet">Each name links to that team's private page, under ${page.links().root()}. The setting public-url changes that address.</p>
      <table class="table team-list">
        <thead>
          <tr><th scope="col">Team</th><th scope="col">Latest check</th><th scope="col">First problem</th><th scope="col"><span class="visually-hidden">Actions</span></th></tr>
        </thead>
        <tbody>
          @for(TeamListPage.Line line : page.lines())
            !{Roster.Row row = line.team().row();}
            <tr id="team-${line.team().key()}">
              <th scope="row">
                <a href="${page.links().page(line.team())}"><b><bdi>${row.name()}</bdi></b></a>
                <small>${row.server().map(Object::toString).orElse("line " + row.line())}</small>
              </th>
              <td>
                @if(line.latest().isPresent())
                  !{PastCheck check = line.latest().orElseThrow();}
                  @template.course.parts.checkResult(summary = check.summary())
                  <small>${Formats.ago(Duration.between(check.at(), Instant.now()).toNanos())}</small>
                @else
                  <span class="quiet">${row.server().isEmpty() ? "no server" : "never checked"}</span>
                @endif
              </td>
              <td>
                @if(!CheckView.describe(line.state()).isEmpty())
                  <b>${CheckView.describe(line.state())}</b>
                @else
                  ${Formats.text(line.latest().map(latest -> latest.summary().problem()).orElse(row.problem()), 300)}
                @endif
              </td>
              <td>
                <form class="team-buttons" method="post" action="teams.html?key=${line.team().key()}">
                  <button class="btn btn-plain" name="action" value="check" disabled="${row.server().isEmpty()}">Check</button>
                  <details>
                    <summary>Replace link</summary>
                    <small class="mb-1">The old one stops working.</small>
                    <button class="btn btn-stop" name="action" value="replace">Replace it</button>
                  </details>
                </form>
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    </section>
  </div>
`)
