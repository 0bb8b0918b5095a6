// Previews the program on new.html whenever the typing stops.
import { patchPage } from "./patch.js";

const DEBOUNCE_MS = 500;

const form = document.getElementById("program-form");
const source = document.getElementById("source");
const connection = document.getElementById("connection");
let timer;
let request;

async function preview() {
  request = new AbortController();
  const { signal } = request;
  try {
    const response = await fetch("new.html", { method: "POST", body: new URLSearchParams(new FormData(form)), signal });
    const text = await response.text();
    source.setAttribute("aria-invalid", String(!response.ok));
    connection.textContent = patchPage(text) ? "" : `No preview: the server answers with error ${response.status}.`;
  } catch {
    if (!signal.aborted) connection.textContent = "The server is unreachable, so there is no preview.";
  }
}

form.addEventListener("input", () => {
  clearTimeout(timer);
  request?.abort();
  if (source.value.trim() !== "") timer = setTimeout(preview, DEBOUNCE_MS);
});
