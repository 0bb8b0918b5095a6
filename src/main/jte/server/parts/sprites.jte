<%-- The sprites are inline, because a page that was saved to disk cannot use those of another file. --%>
<svg class="sprites" aria-hidden="true">
  <defs>
    <g id="body">
      <ellipse class="shade" cx="19" cy="68" rx="15" ry="10" transform="rotate(35 19 68)"/>
      <ellipse class="shade" cx="81" cy="68" rx="15" ry="10" transform="rotate(-35 81 68)"/>
      <ellipse class="skin" cx="50" cy="61" rx="27" ry="21"/>
      <ellipse class="belly" cx="50" cy="69" rx="15" ry="12"/>
      <path class="shade" d="M24 84q2-9 10-9t8 9zM76 84q-2-9-10-9t-8 9z"/>
      <ellipse class="skin" cx="50" cy="38" rx="38" ry="22"/>
      <circle class="skin" cx="29" cy="18" r="14"/>
      <circle class="skin" cx="71" cy="18" r="14"/>
      <path class="blush" d="M17 42a5.5 4 0 1 0 0-.1zM72 42a5.5 4 0 1 0 0-.1z"/>
    </g>
    <g id="eye">
      <circle class="white" r="9.5"/>
      <circle class="ink" cy="1" r="5.5"/>
      <circle class="white" cx="2" cy="-1.5" r="1.8"/>
    </g>
    <g id="eyes"><use href="#eye" x="29" y="18"/><use href="#eye" x="71" y="18"/></g>
    <g id="face-smile"><use href="#eyes"/><path class="line" d="M34 40q16 14 32 0"/></g>
    <g id="face-grin">
      <use href="#eyes"/>
      <path class="ink" d="M33 38h34q-2 16-17 16t-17-16z"/>
      <path class="tongue" d="M41 51q9-9 18 0q-9 6-18 0z"/>
    </g>
    <g id="face-tongue">
      <use href="#eyes"/>
      <path class="tongue" d="M50 45l11-2q4 12-3 13t-8-11z"/>
      <path class="line" d="M34 40q16 10 32 0"/>
    </g>
    <g id="face-ooh"><use href="#eyes"/><ellipse class="ink" cx="50" cy="44" rx="5.5" ry="6.5"/></g>
    <g id="face-wink"><use href="#eye" x="29" y="18"/><path class="line" d="M64 20q7-8 14 0M36 42q17 11 29-4"/></g>
    <g id="face-rest"><path class="line" d="M22 18q7 7 14 0M64 18q7 7 14 0M41 43q9 6 18 0"/></g>
    <g id="face-wary">
      <use href="#eyes"/>
      <path class="shade" d="M19 16a10.2 10.2 0 0 1 20 0zM61 16a10.2 10.2 0 0 1 20 0z"/>
      <path class="line" d="M38 45l24-2"/>
    </g>
    <g id="face-sad">
      <use href="#eyes"/>
      <path class="line" d="M37 48q13-11 26 0"/>
      <path class="tear" d="M77 27q8 11 0 12t0-12z"/>
    </g>
    <g id="pad">
      <path class="leaf" d="M0 0L47-17A50 50 0 1 1 34-37Z"/>
      <path class="vein" d="M0 0L-14-40M0 0L-41-12M0 0L-28 31M0 0L10 41M0 0L40 15"/>
    </g>
    <g id="lotus">
      <path class="petal" d="M0 0Q-19 2-20-11Q-6-13 0 0Q6-13 20-11Q19 2 0 0Z"/>
      <path class="bud" d="M0 0Q-12-10 0-22Q12-10 0 0Z"/>
    </g>
  </defs>
</svg>
