@param String name
<p>A stop covers only this server. If the program keeps coming back, each time with a new id, you can stop it here by its name.</p>
@template.server.parts.stopNameButton(name = name)
