// Makes a frog leap across the pond when the server says which pad it came from.
import "./live.js";

const LEAP_MS = 1100;
const TRAIL_MS = 2500;
const MAX_AGE_MS = 5000;
const STEPS = 20;

const pond = document.getElementById("pond");
const pads = document.getElementById("pads");
const trails = document.getElementById("trails");
const motion = matchMedia("(prefers-reduced-motion: no-preference)");
let shownTime = Number(pads.dataset.time);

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

  if (motion.matches) {
    const frames = points.map(({ x, y, lift }) => ({
      translate: `${x - end.x}px ${y - end.y}px`,
      scale: 1 + lift / 3,
      zIndex: 3,
    }));
    frog.animate(frames, { duration: LEAP_MS, easing: "ease-in-out" });
  }
}

function showArrival(frog) {
  const dropped = { transform: ["translateY(-1.5rem) scale(0.9)", "none"] };
  if (motion.matches) frog.querySelector("svg").animate(dropped, { duration: 450, easing: "ease-out" });
}

// Only what has happened since the last update is shown, however often a frog's element is made again.
new MutationObserver(() => {
  const time = Number(pads.dataset.time);
  const since = Math.max(shownTime, time - MAX_AGE_MS);
  shownTime = time;
  for (const frog of pads.querySelectorAll(".visitor")) {
    if (frog.dataset.from && Number(frog.dataset.moved) > since) showMove(frog);
    else if (Number(frog.dataset.arrived) > since) showArrival(frog);
  }
}).observe(pads, { attributeFilter: ["data-time"] });

// The whole page goes full screen, so that its notices stay in view. The style sheet hides the rest.
const fullScreen = document.getElementById("full-screen");
fullScreen.hidden = !document.fullscreenEnabled;
fullScreen.addEventListener("click", () => document.documentElement.requestFullscreen());

// The server's zone may well be UTC.
const zone = document.getElementById("zone");
const ownZone = document.getElementById("own-zone");
const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
ownZone.textContent = `Show in ${browserZone}`;
ownZone.hidden = browserZone === zone.value.replace(/^Etc\//, "");
ownZone.addEventListener("click", () => {
  zone.value = browserZone;
  zone.form.requestSubmit();
});
