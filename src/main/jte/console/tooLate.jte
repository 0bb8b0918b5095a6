@import froggy.server.web.support.HttpStatusException
@import java.util.Optional
@param HttpStatusException refusal
@param String programPath
@param Optional<String> name
@template.server.notice(status = refusal.status(), title = "Too late", detail = refusal.detail(), programPath = programPath, root = "", offer = @`
  @if(name.isPresent())
    <p>A program has a new id after every hop, so one that keeps hopping must be stopped by its name.</p>
    @template.server.parts.stopNameButton(name = name.get())
  @endif
`)
