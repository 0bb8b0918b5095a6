@param String face
@param String hue = "hue-0"
<svg class="frog ${hue}" viewBox="-6 0 112 98" aria-hidden="true">
  <ellipse class="leaf" cx="50" cy="84" rx="54" ry="12"/>
  <g class="hopper"><use href="#body"/><use href="#face-${face}"/></g>
</svg>
