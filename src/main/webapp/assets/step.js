// Gives step.html its arrow keys and its Copy buttons, and changes step in place, so that scroll and focus stay.
// It also opens the links that hold a long program in their fragment: see StepLinks.java.
import { patchPage } from "./patch.js";

const SLOW_MS = 1000;
const TIMEOUT_MS = 15_000;
const COPIED_MS = 2000;

const byId = (id) => document.getElementById(id);
const connection = byId("connection");

/** The ids of the controls that have been pressed. Each move starts from the step that the one before it showed. */
const moves = [];

async function move(id) {
  if (moves.push(id) > 1) return;
  while (moves.length > 0) {
    if (await follow(byId(moves[0]))) moves.shift();
    else moves.length = 0;
  }
}

async function follow(control) {
  if (control.hasAttribute("aria-disabled")) return true;
  if (control.href) return load(control.href, {}, patchPage);
  // This sends the program that the page came with, whatever has been typed since.
  const { program, name } = byId("step-form").elements;
  return post(new URLSearchParams({ program: program.defaultValue, name: name.value, step: control.value }), patchPage);
}

const post = (body, show) => load("step.html", { method: "POST", body }, show);

/** Gives the answer to `show`, which returns false if it is the wrong page. Returns whether it was shown. */
async function load(url, options, show) {
  const slow = setTimeout(() => (connection.textContent = "Waiting for the server…"), SLOW_MS);
  try {
    const response = await fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
    const shown = show(await response.text());
    connection.textContent = shown ? "" : `The server answers with error ${response.status}.`;
    if (shown) settle();
    return shown;
  } catch {
    connection.textContent = "The server does not answer, so the page has not changed. Try again.";
    return false;
  } finally {
    clearTimeout(slow);
  }
}

function replacePage(html) {
  const copy = new DOMParser().parseFromString(html, "text/html");
  if (!copy.getElementById("main")) return false;
  document.title = copy.title;
  byId("main").replaceWith(copy.getElementById("main"));
  return true;
}

function openFragment() {
  if (location.hash.startsWith("#z=")) post(location.hash.slice(1), replacePage);
}

/** Brings the mark and the top of the continuation into view, and puts the step's link in the address bar. */
function settle() {
  const source = byId("source");
  if (!source) return;
  const mark = source.querySelector("mark");
  source.scrollTop = mark ? mark.offsetTop - Math.max(0, source.clientHeight - mark.offsetHeight) / 2 : 0;
  byId("frames").scrollTop = 0;
  // Scrolling must not take a button from under the pointer, nor a goto's body from someone who is reading it.
  const controls = byId("controls");
  const mayScroll = getComputedStyle(controls).position === "fixed" || !controls.matches(":hover");
  if (mayScroll && byId("panes").getBoundingClientRect().top > 0) byId("panes").scrollIntoView({ block: "nearest" });
  try {
    if (byId("link")) history.replaceState(null, "", byId("link").href);
  } catch {
    // Safari refuses when a key is held down for long. The next move sets the address.
  }
}

/** Browsers offer navigator.clipboard only to https and localhost, and a class's server is often neither. */
function copy(button) {
  getSelection().selectAllChildren(byId(button.dataset.copy));
  for (const other of document.querySelectorAll("[data-copy]")) other.textContent = "Copy";
  button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
  setTimeout(() => (button.textContent = "Copy"), COPIED_MS);
}

const hasModifier = (event) => event.altKey || event.ctrlKey || event.metaKey;

document.addEventListener("click", (event) => {
  if (event.target.matches("[data-copy]")) copy(event.target);
  if (hasModifier(event) || event.shiftKey) return;
  if (event.target.matches("#controls .btn")) {
    event.preventDefault();
    move(event.target.id);
  } else if (event.target.matches("a[href^='#']")) {
    // Following it would replace the program in the address.
    event.preventDefault();
    const target = byId(event.target.hash.slice(1));
    target.tabIndex = -1;
    target.focus();
    target.scrollIntoView();
  }
});

document.addEventListener("keydown", (event) => {
  if (hasModifier(event) || event.target.matches("textarea")) return;
  const keys = (event.shiftKey ? "Shift+" : "") + event.key;
  const control = document.querySelector(`[aria-keyshortcuts="${CSS.escape(keys)}"]`);
  if (!control) return;
  event.preventDefault();
  // A key that is held down must not queue moves that go on after it is released.
  if (!event.repeat || moves.length === 0) move(control.id);
});

window.addEventListener("hashchange", openFragment);
document.body.classList.add("scripted");
openFragment();
settle();
