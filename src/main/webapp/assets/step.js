// Gives step.html its arrow keys and its Copy buttons, and changes step in place, so that scroll and focus stay.
import { patchPage } from "./patch.js";

const form = document.getElementById("step-form");
const connection = document.getElementById("connection");

// Each move starts from the step that the one before it showed.
let moves = Promise.resolve();
let waiting = 0;

function move(id) {
  waiting++;
  moves = moves.then(() => follow(document.getElementById(id))).then(() => waiting--);
}

async function follow(control) {
  if (control.hasAttribute("aria-disabled")) return;
  const url = control.href;
  try {
    const response = await (url ? fetch(url) : post(control.value));
    const shown = patchPage(await response.text());
    connection.textContent = shown ? "" : `The server answers with error ${response.status}.`;
    if (shown && url) history.replaceState(null, "", url);
  } catch {
    connection.textContent = "The server is unreachable, so this is still the same step.";
  }
}

/** Sends the program that the page came with, whatever has been typed since. */
function post(step) {
  const { program, name } = form.elements;
  return fetch("step.html", { method: "POST", body: new URLSearchParams({ program: program.defaultValue, name: name.value, step }) });
}

/** Browsers offer navigator.clipboard only to https and localhost, and a class's server is often neither. */
function copy(button) {
  getSelection().selectAllChildren(document.getElementById(button.dataset.copy));
  if (document.execCommand("copy")) button.textContent = "Copied";
}

const hasModifier = (event) => event.altKey || event.ctrlKey || event.metaKey;

document.addEventListener("click", (event) => {
  if (event.target.matches("[data-copy]")) copy(event.target);
  if (event.target.matches("#controls .btn") && !hasModifier(event) && !event.shiftKey) {
    event.preventDefault();
    move(event.target.id);
  }
});

document.addEventListener("keydown", (event) => {
  if (hasModifier(event) || event.target.matches("textarea")) return;
  const keys = (event.shiftKey ? "Shift+" : "") + event.key;
  const control = document.querySelector(`[aria-keyshortcuts="${CSS.escape(keys)}"]`);
  if (!control) return;
  event.preventDefault();
  // A key that is held down must not queue moves that go on after it is released.
  if (!event.repeat || waiting === 0) move(control.id);
});

document.body.classList.add("scripted");
