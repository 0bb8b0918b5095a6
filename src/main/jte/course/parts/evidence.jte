@import froggy.course.watch.web.Evidence
@import java.util.List
@param List<Evidence> faults
@for(Evidence fault : faults)
  <details id="${fault.id()}" class="evidence">
    <summary><b>${fault.name()}</b> was <b class="fault">${fault.outcome()}</b> <span class="quiet">· sent ${fault.sent()} · <bdi>${fault.route()}</bdi></span></summary>
    <p>${fault.verdict()}. ${fault.lastSeen()}.</p>
    <ol class="evidence-steps">
      @for(Evidence.Step step : fault.steps())
        <li><span class="quiet">${step.time()}</span> <span>${step.text()}</span></li>
      @endfor
    </ol>
    <div class="evidence-programs">
      <figure><figcaption>What was sent</figcaption><pre class="code">${fault.programSent()}</pre></figure>
      <figure><figcaption>What should come home</figcaption><pre class="code">${fault.programExpected()}</pre></figure>
      <figure><figcaption>What came</figcaption><pre class="code">${fault.cameBack().orElse("Nothing")}</pre></figure>
    </div>
  </details>
@endfor
