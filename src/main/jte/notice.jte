@import froggy.web.view.Notice
@param Notice notice
@param String root
@template.parts.layout(title = notice.title(), root = root, content = @`
  <div class="card empty narrow">
    @template.parts.frog(face = notice.status() >= 500 ? "sad" : notice.status() == 404 ? "ooh" : "wary")
    <h1>${notice.title()}</h1>
    <p id="detail">${notice.detail()}.</p>
    <p class="actions justify-content-center">
      @if(notice.about().isPresent())
        <a class="btn btn-plain" href="${root}${notice.about().get()}">See the program</a>
      @endif
      <a class="btn btn-leaf" href="${root}status.html">Back to the pond</a>
    </p>
    @if(notice.status() >= 400)
      <p class="quiet mb-0">Error ${notice.status()}</p>
    @endif
  </div>
`)
