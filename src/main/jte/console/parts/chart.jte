@import froggy.lang.analysis.Timeline.Span
@import froggy.console.program.MoodChart
@import froggy.server.status.Formats
@param MoodChart chart
@param String marker
!{var timeline = chart.timeline();}
@if(timeline.spans().isEmpty())
  <p class="quiet mb-0">It does not sleep here, so no mood lasts.</p>
@else
  @if(chart.isPartial())
    <p id="partial">
      Its mood changes too often to draw, so this is one stretch of its stay. Its moods include
      @for(String mood : chart.moods())
        <bdi class="chip ${chart.hue(mood)}">${Formats.label(mood, 30)}</bdi>
      @endfor
    </p>
  @endif
  <svg id="chart-${timeline.start()}" class="chart" aria-hidden="true">
    @for(Span span : timeline.spans())
      <rect class="${chart.hue(span)}" x="${chart.x(span.start())}" width="${chart.width(span)}" y="30" height="48" rx="8"/>
      <foreignObject x="${chart.x(span.start())}" width="${chart.width(span)}" y="30" height="48">
        <div class="slot"><div class="label" dir="auto">${Formats.label(span.mood(), 40)}</div></div>
      </foreignObject>
    @endfor
    <line x1="${chart.x(chart.time())}" x2="${chart.x(chart.time())}" y1="23" y2="84"/>
    <text x="${chart.x(chart.time())}" y="16">${marker}</text>
  </svg>
  <p class="d-flex justify-content-between quiet">
    <span>${timeline.start() == 0 ? "arrival" : Formats.duration(timeline.start()) + " after arrival"}</span>
    <span>${chart.endLabel()}</span>
  </p>
  <ol id="spans" class="spans">
    @for(Span span : timeline.spans())
      <li class="chip ${chart.hue(span)}" aria-current="${chart.isCurrent(span) ? "time" : null}">
        <bdi>${Formats.label(span.mood(), 40)}</bdi> <small>${chart.length(span)}</small>
      </li>
    @endfor
  </ol>
@endif
