// Keeps a page up to date by asking the server for it again.
import { patchPage } from "./patch.js";

const INTERVAL_MS = 500;
const RETRY_INTERVAL_MS = 1500;
const TIMEOUT_MS = 5000;

const connection = document.getElementById("connection");
const pause = document.getElementById("pause");
let paused = false;

function showError(message) {
  if (connection.textContent !== message) connection.textContent = message;
  document.body.classList.toggle("stale", message !== "");
}

async function refresh() {
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const html = await response.text();
    if (paused || (response.ok && patchPage(html))) showError("");
    else if (response.status === 404) showError("The server no longer has this page.");
    else showError(`The server answers with error ${response.status}. Still trying…`);
  } catch {
    showError("The server is unreachable, so this page is out of date. Still trying…");
  }
}

async function poll() {
  const start = performance.now();
  if (!paused && !document.hidden) await refresh();
  // A slow or failing server is asked less often.
  const interval = connection.textContent ? RETRY_INTERVAL_MS : INTERVAL_MS;
  setTimeout(poll, Math.max(interval, Math.min(TIMEOUT_MS, performance.now() - start)));
}

pause.hidden = false;
pause.addEventListener("click", () => {
  paused = !paused;
  pause.textContent = paused ? "Resume" : "Pause";
  document.body.classList.toggle("paused", paused);
});
setTimeout(poll, INTERVAL_MS);
