@import froggy.server.status.Formats
@import froggy.server.status.RefusalCard
@import java.util.List
@param List<RefusalCard> cards
<h2 id="list-title" class="visually-hidden">Refused</h2>
@if(cards.isEmpty())
  <div id="nobody" class="card empty">
    @template.server.parts.frog(face = "grin")
    <h3>Nothing has been refused</h3>
    <p>When run.html turns a request away, the reason shows here.</p>
  </div>
@else
  <ul id="refusals" class="refusals">
    @for(RefusalCard card : cards)
      !{var refusal = card.refusal();}
      <li id="${card.id()}" class="card card-body refusal">
        <p class="source">
          <span class="badge urgent">${refusal.status()}</span>
          <span>from <strong class="sender">${Formats.text(refusal.sender(), 60)}</strong></span>
          <span class="when quiet">${card.when()}</span>
        </p>
        <h3 class="reason">${refusal.reason()}</h3>
        @template.server.parts.excerpt(excerpt = refusal.excerpt())
        @if(!refusal.hint().isEmpty())
          <p class="hint">${refusal.hint()}</p>
        @endif
      </li>
    @endfor
  </ul>
@endif
