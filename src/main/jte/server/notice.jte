@import gg.jte.Content
@param int status = 200
@param String title
@param String detail
@param String programPath = ""
@param String root = ""
@param Content offer = null
@template.server.parts.layout(title = title, root = root, content = @`
  <div class="card empty narrow">
    @template.server.parts.frog(face = status >= 500 ? "sad" : status == 404 ? "ooh" : "wary")
    <h1>${title}</h1>
    <p id="detail">${detail}.</p>
    ${offer}
    <p class="actions justify-content-center">
      @if(!programPath.isEmpty())
        <a class="btn btn-plain" href="${root}${programPath}">See the program</a>
      @endif
      <a class="btn btn-leaf" href="${root}status.html">Back to the pond</a>
    </p>
    @if(status >= 400)
      <p class="quiet mb-0">Error ${status}</p>
    @endif
  </div>
`)
