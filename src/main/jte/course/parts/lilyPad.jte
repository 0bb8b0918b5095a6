@import froggy.course.travel.Travellers
@import froggy.course.watch.ClassSnapshot.Frog
@import froggy.course.watch.ServerState
@import froggy.course.watch.web.ClassPage
@import froggy.course.watch.web.ServerView
@import froggy.server.status.Formats
@import froggy.server.status.StayCard
@param ClassPage page
@param ServerView server
!{int limit = page.size().frogsPerPad();}
!{var frogs = server.frogs(limit);}
<li id="pad-${server.index()}" class="lily is-${server.state().word()}">
  <svg class="lily-leaf" viewBox="-55 -55 110 110" preserveAspectRatio="none">
    <circle class="wake" cy="2" r="55"/>
    <g class="underside" transform="translate(0 4) rotate(${server.padDegrees()})"><use href="#pad"/></g>
    <use href="#pad" transform="rotate(${server.padDegrees()})"/>
  </svg>
  <ul class="visitors">
    @for(int i = 0; i < frogs.size(); i++)
      !{Frog frog = frogs.get(i);}
      <%-- The id lasts for the visit. Frogs that share a name are told apart by their place. --%>
      !{String twin = i > 0 && frogs.get(i - 1).name().equals(frog.name()) ? "-" + i : "";}
      <li id="frog-${server.index()}-${frog.name().hashCode()}-${frog.arrived().toEpochMilli()}${twin}" class="visitor ${Formats.hue(frog.name())}"
          data-arrived="${frog.arrived().toEpochMilli()}" data-moved="${frog.move().map(move -> move.seen().toEpochMilli()).orElse(0L)}"
          data-from="${page.origin(frog).map(origin -> "pad-" + origin.index()).orElse(null)}">
        <p class="tag ${Formats.hue(frog.mood())}"><b dir="auto">${Formats.label(Travellers.shortName(frog.name()), 40)}</b><span dir="auto">${Formats.label(frog.mood(), 40)}</span></p>
        <svg viewBox="0 0 100 86"><use href="#body"/><use href="#face-${StayCard.faceFor(frog.mood())}"/></svg>
      </li>
    @endfor
  </ul>
  @if(server.state() != ServerState.UP)
    <p class="sign">${server.state().word()}</p>
  @elseif(!server.more(limit).isEmpty())
    <p class="more">${server.more(limit)}<span> more</span></p>
  @elseif(frogs.isEmpty())
    <svg class="flower" viewBox="-21 -23 42 25"><use href="#lotus"/></svg>
  @endif
  <p class="owner" dir="auto">${Formats.text(server.member().name(), 60)}</p>
</li>
