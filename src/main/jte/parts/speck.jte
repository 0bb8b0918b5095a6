@param int turn
<g class="hue-1" transform="rotate(${turn}) translate(-18 -20) scale(.36)"><use href="#body"/><use href="#face-grin"/></g>
