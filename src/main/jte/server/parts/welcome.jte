@param String home
<div id="welcome" class="card empty">
  @template.server.parts.frog(face = "rest")
  <h3>The pond is still</h3>
  <p>No program has come by yet. Send the first one, and watch it here.</p>
  <p data-live-only><a class="btn btn-leaf btn-lg" href="new.html?example=moods.frog">Start with an example</a></p>
  <p class="quiet">Or from a terminal:</p>
  <pre class="code">curl ${home}run.html -d '
  {"name": "Ada", "mood": "curious",
   "kont": {"ty": "seq-k", "args": [
     [{"ty": "sleep", "args": [30]}],
     {"ty": "base-k", "args": []}]}}'</pre>
</div>
