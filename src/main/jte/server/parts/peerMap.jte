@import froggy.server.store.TrafficCounter.PeerTraffic
@import froggy.server.status.PeerMap
@import froggy.server.status.Formats
@param PeerMap map
@param long running
<h2 id="peer-map-title" class="visually-hidden">This server and its peers</h2>
<svg id="water" class="water" viewBox="-225 -215 450 430" role="img"
     aria-label="This server, with ${Formats.count(running, "running program")} and ${Formats.count(map.total(), "peer")}">
  <circle class="ripple" r="80"/><circle class="ripple" r="${PeerMap.RADIUS}"/><circle class="ripple" r="190"/>
  <use href="#lotus" x="-192" y="200"/>
  @for(PeerMap.Node node : map.nodes())
    !{PeerTraffic peer = node.peer();}
    !{String key = "peer-" + peer.name();}
    <g id="${key}" class="peer${node.isFailing() ? " failing" : ""}">
      <line class="path" x2="${node.x()}" y2="${node.y()}"/>
      <g transform="translate(${node.x()} ${node.y()})">
        <use href="#pad" transform="scale(.55) rotate(${node.degrees()})"/>
        @if(node.isFailing())
          <circle class="leaf" r="27.5"/>
          <path class="alarm" d="M0-13v14M0 12v.1"/>
        @endif
        <text class="peer-name" y="${node.y() < 0 ? -56 : 48}">${node.label()}</text>
        <text y="${node.y() < 0 ? -37 : 67}">${Formats.number(peer.arrivals())} in, ${Formats.number(peer.departures())} out</text>
      </g>
      <%-- These ids change with the counts, so the script replaces the frog and it hops again. --%>
      <g transform="rotate(${node.degrees()})">
        @if(peer.arrivals() > 0)
          <g id="${key}-in-${peer.arrivals()}" class="traveller inward">@template.server.parts.smallFrog(degrees = -node.degrees())</g>
        @endif
        @if(peer.departures() > 0)
          <g id="${key}-out-${peer.departures()}" class="traveller">@template.server.parts.smallFrog(degrees = -node.degrees())</g>
        @endif
      </g>
    </g>
  @endfor
  <g id="home" class="hue-0">
    <use href="#pad" transform="scale(1.15) rotate(-75)"/>
    <g transform="translate(-31 -44) scale(.62)"><use href="#body"/><use href="#face-${running == 0 ? "rest" : "smile"}"/></g>
    <text class="here" y="31">${Formats.number(running)} here</text>
  </g>
</svg>
<div id="peer-details" class="card-body">
  @for(PeerMap.Node node : map.nodes())
    @if(node.isFailing())
      <p class="failure"><strong>${Formats.text(node.peer().name(), 60)}</strong> is failing: ${Formats.text(node.peer().failure(), 120)}</p>
    @endif
  @endfor
  @if(map.total() == 0)
    <p class="quiet mb-0">Peers appear here as programs come and go.</p>
  @else
    <details id="peers">
      <summary>${Formats.count(map.total(), "peer")} in a table</summary>
      <table class="table table-sm mb-0">
        <thead><tr><th scope="col">Peer</th><th scope="col">In</th><th scope="col">Out</th></tr></thead>
        <tbody>
        @for(PeerTraffic peer : map.peers())
          <tr>
            <th scope="row">${Formats.text(peer.name(), 60)} <span class="failure d-block">${Formats.text(peer.failure(), 120)}</span></th>
            <td>${Formats.number(peer.arrivals())}</td>
            <td>${Formats.number(peer.departures())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
      @if(map.total() > map.peers().size())
        <p class="quiet mt-2 mb-0">and ${map.total() - map.peers().size()} more</p>
      @endif
    </details>
  @endif
</div>
