// Makes a frog leap across the pond when the server says which pad it came from.
import "./live.js";

const LEAP_MS = 1100;
const TRAIL_MS = 2500;
const STEPS = 20;

const pond = document.getElementById("pond");
const pads = document.getElementById("pads");
const trails = document.getElementById("trails");
const movedFrogs = () => pads.querySelectorAll("[data-from]");
const shown = new WeakSet(movedFrogs());

function centre(element) {
  const box = element.getBoundingClientRect();
  const water = trails.getBoundingClientRect();
  return { x: box.x + box.width / 2 - water.x, y: box.y + box.height / 2 - water.y };
}

/** Points along a parabola that stays inside the pond. */
function arc(start, end) {
  const height = Math.min(Math.hypot(end.x - start.x, end.y - start.y) / 4, Math.min(start.y, end.y) / 2);
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const t = step / STEPS;
    const lift = 4 * t * (1 - t);
    return { x: start.x + (end.x - start.x) * t, y: start.y + (end.y - start.y) * t - height * lift, lift };
  });
}

function showMove(frog) {
  const origin = document.getElementById(frog.dataset.from).querySelector(".lily-leaf");
  const end = centre(frog.querySelector("svg"));
  const points = arc(centre(origin), end);

  const trail = document.createElementNS(trails.namespaceURI, "polyline");
  trail.setAttribute("points", points.map(({ x, y }) => `${x},${y}`).join(" "));
  trails.append(trail);
  trail.animate({ opacity: [1, 1, 0] }, TRAIL_MS).onfinish = () => trail.remove();

  if (matchMedia("(prefers-reduced-motion: no-preference)").matches) {
    const frames = points.map(({ x, y, lift }) => ({
      translate: `${x - end.x}px ${y - end.y}px`,
      scale: 1 + lift / 3,
      zIndex: 3,
    }));
    frog.animate(frames, { duration: LEAP_MS, easing: "ease-in-out" });
  }
}

new MutationObserver(() => {
  for (const frog of movedFrogs()) {
    if (!shown.has(frog)) showMove(frog);
    shown.add(frog);
  }
}).observe(pads, { subtree: true, childList: true, attributeFilter: ["data-from"] });

const fullScreen = document.getElementById("full-screen");
fullScreen.hidden = !document.fullscreenEnabled;
fullScreen.addEventListener("click", () => pond.requestFullscreen());

// A time that someone types is most likely in their own zone, and the server's may well be UTC.
if (!location.search) document.getElementById("zone").value = Intl.DateTimeFormat().resolvedOptions().timeZone;
