@param String name
@template.server.notice(title = "It is no longer here", detail = "This program has ended or left, and has dropped out of the history", offer = @`
  @template.console.parts.stopNameOffer(name = name)
`)
