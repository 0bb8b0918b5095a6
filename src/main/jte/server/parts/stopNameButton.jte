@import froggy.server.run.stay.Selector
@param String name
@template.server.parts.stopForm(selector = Selector.named(name), content = @`
  <button id="stop-name" class="btn btn-plain" name="action" value="confirm">Stop every program with this name</button>
`)
