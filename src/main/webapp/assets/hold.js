// Finds out whether an update would move what the user is about to press.
import { patch } from "./patch.js";

/** A pointer that has lain on a link for this long is taken to be parked there, as on a projector. */
const PARKED_MS = 10_000;

let lastMove = -Infinity;
let isTouch = false;

for (const type of ["pointermove", "pointerdown"]) {
  document.addEventListener(type, (event) => {
    lastMove = performance.now();
    isTouch = event.pointerType === "touch"; // A tap leaves :hover behind.
  });
}

function controlsInUse() {
  const selectors = [":is(button, a, summary):focus-visible"];
  if (!isTouch) selectors.push("button:hover");
  if (!isTouch && performance.now() - lastMove < PARKED_MS) selectors.push("a:hover", "summary:hover");
  return [...document.querySelectorAll(`main :is(${selectors})`)];
}

/** Whether patching the part would move, remove or repurpose a control under the pointer or the focus. */
export function wouldDisturb(part, fresh) {
  const controls = controlsInUse();
  if (controls.length === 0 || part.isEqualNode(fresh)) return false;
  const before = controls.map(describe);

  // The patch is tried on a copy, which takes the part's place for a moment and is never painted.
  const copy = part.cloneNode(true);
  const originals = [...part.querySelectorAll("*")];
  const copies = copy.querySelectorAll("*");
  const twins = controls.map((control) => copies[originals.indexOf(control)] ?? control);
  patch(copy, fresh);
  part.before(copy);
  part.style.position = "absolute";
  const after = twins.map(describe);
  copy.remove();
  part.removeAttribute("style");
  return after.some((description, i) => description !== before[i]);
}

/** Its place on the page, whatever the scrolling and animations, and the form that it sends. */
function describe(control) {
  let [x, y] = [0, 0];
  for (let box = control; box; box = box.offsetParent) [x, y] = [x + box.offsetLeft, y + box.offsetTop];
  return `${control.isConnected} ${x} ${y} ${control.closest("form")?.innerHTML}`;
}
