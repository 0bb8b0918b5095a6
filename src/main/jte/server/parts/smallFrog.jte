@param int degrees
<g class="hue-1" transform="rotate(${degrees}) translate(-18 -20) scale(.36)"><use href="#body"/><use href="#face-grin"/></g>
