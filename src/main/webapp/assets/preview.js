// Previews the program on new.html whenever the typing stops.
import { patchPage } from "./patch.js";

const DEBOUNCE_MS = 500;
const TIMEOUT_MS = 10_000;

const form = document.getElementById("program-form");
const source = document.getElementById("source");
const name = document.getElementById("name");
const connection = document.getElementById("connection");

/** What the preview describes, or null if there is none. */
let previewed = [source.defaultValue, name.defaultValue];
let timer;
let request;

async function preview() {
  const typed = [source.value, name.value];
  if (previewed?.every((text, i) => text === typed[i])) return;
  request = new AbortController();
  const edited = request.signal;
  const signal = AbortSignal.any([edited, AbortSignal.timeout(TIMEOUT_MS)]);
  try {
    const response = await fetch("new.html", { method: "POST", body: new URLSearchParams(new FormData(form)), signal });
    const shown = patchPage(await response.text());
    source.setAttribute("aria-invalid", String(shown && !response.ok));
    report(shown ? typed : null, shown ? "" : `No preview: the server answers with error ${response.status}.`);
  } catch {
    if (!edited.aborted) report(null, "The server does not answer, so there is no preview.");
  }
}

function report(described, problem) {
  previewed = described;
  connection.textContent = problem;
  document.body.classList.toggle("no-preview", described === null);
}

function previewSoon() {
  clearTimeout(timer);
  request?.abort();
  timer = setTimeout(preview, DEBOUNCE_MS);
}

form.addEventListener("input", previewSoon);

// After Back, the browser puts back what was typed, without an input event. Run should then start a new program.
window.addEventListener("pageshow", () => {
  form.elements.key.value = crypto.getRandomValues(new Uint32Array(4)).join("-");
  previewSoon();
});
