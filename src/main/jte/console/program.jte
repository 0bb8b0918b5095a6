@import froggy.server.run.stay.Selector
@import froggy.syntax.Hosts
@import froggy.console.program.CodeExcerpt
@import froggy.console.program.ProgramPage
@import froggy.server.status.Formats
@import java.util.List
@param ProgramPage page
@param List<String> warnings
!{var stay = page.stay();}
@template.server.parts.layout(title = Formats.label(stay.name(), 60), script = "live.js", content = @`
  <div id="stay" class="narrow" data-live>
    <nav id="journey" class="journey" aria-label="Journey">
      @if(!stay.previousUrl().isEmpty())
        <a id="previous" class="btn btn-plain" rel="prev noreferrer" href="${stay.previousUrl()}">← Came from ${Formats.text(Hosts.authority(stay.previousUrl()), 60)}</a>
      @endif
      <a id="all" class="btn btn-plain" href="status.html">All programs here</a>
      @if(!stay.nextUrl().isEmpty())
        <a id="next" class="btn btn-leaf ms-auto" rel="next noreferrer" href="${stay.nextUrl()}">Follow it to ${Formats.text(Hosts.authority(stay.nextUrl()), 60)} →</a>
      @endif
    </nav>
    <section id="portrait" class="card portrait is-${Formats.word(stay.phase())}">
      <div id="mood-${stay.mood().hashCode()}" class="speaker">
        @template.server.parts.frog(face = page.card().face(), hue = Formats.hue(stay.name()))
        <p class="bubble ${page.chart().hue(stay.mood())}"><span class="mood${stay.mood().length() > 40 ? " long" : ""}" dir="auto">${Formats.label(stay.mood(), 120)}</span></p>
      </div>
      <div id="facts">
        <h1 id="name-${stay.formattedId()}" class="name"><bdi>${Formats.label(stay.name(), 60)}</bdi></h1>
        <p class="activity">${page.card().activity()}</p>
        <p class="outlook">${page.card().outlook()}</p>
        <p class="quiet mb-0">arrived ${Formats.ago(stay.age())} from ${Formats.text(page.sender().address(), 60)}</p>
        @template.server.parts.actions(card = page.card())
      </div>
      <div id="stop" class="actions stop" data-live-only>
        @template.server.parts.stopNameButton(name = stay.name())
        @template.server.parts.stopForm(selector = Selector.from(page.sender()), content = @`
          <button id="stop-sender" class="btn btn-plain" name="action" value="confirm">Stop everything from this sender</button>
        `)
      </div>
    </section>
    @if(!warnings.isEmpty())
      <section id="warnings" class="alert mb-4">
        <h2>Accepted with ${Formats.count(warnings.size(), "warning")}</h2>
        <ul class="mb-0">
          @for(String warning : warnings)
            <li>${warning}</li>
          @endfor
        </ul>
      </section>
    @endif
    @if(stay.name().length() > 60 || stay.mood().length() > 120)
      <details id="in-full" class="card card-body mb-4">
        <summary>Name and mood in full</summary>
        <dl class="mt-3 mb-0">
          <dt>Name</dt><dd dir="auto">${Formats.label(stay.name(), stay.name().length())}</dd>
          <dt>Mood</dt><dd dir="auto">${Formats.label(stay.mood(), stay.mood().length())}</dd>
        </dl>
      </details>
    @endif
    <section id="moods" class="card card-body mb-4">
      <h2>Moods on this server</h2>
      @template.console.parts.chart(chart = page.chart(), marker = page.markerLabel())
    </section>
    <div id="plans" class="row g-4">
      <section class="col-md-7">
        <div class="card card-body">
          <h2>Remaining work@if(page.isAtGoto())<span class="quiet"> for ${Formats.text(stay.destination(), 60)}</span>@endif</h2>
          @if(page.isDone())
            <p id="no-work">Nothing is left to do.</p>
          @else
            <pre id="work" class="code" tabindex="0" role="group" aria-label="Remaining work">@for(CodeExcerpt.Token token : page.work().tokens())@if(token.kind().isEmpty())${token.text()}@else<span class="${token.kind()}">${token.text()}</span>@endif@endfor</pre>
          @endif
          @if(page.work().truncated())
            <p id="abridged" class="quiet">This is only the beginning.</p>
          @endif
          <div id="work-links" class="d-flex flex-wrap gap-2">
            <a id="download" class="btn btn-plain" href="${stay.downloadPath()}">Download as JSON</a>
            <a id="step" class="btn btn-plain" rel="nofollow" href="step.html?id=${stay.formattedId()}" data-live-only>Step through from its arrival</a>
          </div>
        </div>
      </section>
      <section class="col-md-5">
        <div class="card card-body">
          <h2>Itinerary <span class="quiet">from its arrival</span></h2>
          @template.console.parts.itinerary(view = page.itinerary())
        </div>
      </section>
    </div>
  </div>
`)
