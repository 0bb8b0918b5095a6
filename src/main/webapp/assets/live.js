// Keeps a page up to date by asking the server for it again.
import { wouldDisturb } from "./hold.js";
import { patchPage } from "./patch.js";

const INTERVAL_MS = 500;
const RETRY_INTERVAL_MS = 1500;
const TIMEOUT_MS = 5000;

const connection = document.getElementById("connection");
const pause = document.getElementById("pause");
let paused = false;
let failing = false;

function show(message, isError) {
  if (connection.textContent !== message) connection.textContent = message;
  document.body.classList.toggle("stale", isError);
  failing = isError;
}

const showError = (message) => show(message, true);

/** Returns false if the text is some other page. */
function update(html) {
  let held = false;
  const isThisPage = patchPage(html, (part, fresh) => {
    const holds = wouldDisturb(part, fresh);
    held ||= holds;
    return holds;
  });
  if (isThisPage) show(held ? "Some changes are waiting for the pointer or focus to leave." : "", false);
  return isThisPage;
}

async function refresh() {
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const html = await response.text();
    if (paused) show("", false);
    else if (response.ok && update(html)) return;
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
  const interval = failing ? RETRY_INTERVAL_MS : INTERVAL_MS;
  setTimeout(poll, Math.max(interval, Math.min(TIMEOUT_MS, performance.now() - start)));
}

pause.hidden = false;
pause.addEventListener("click", () => {
  paused = !paused;
  pause.textContent = paused ? "Resume" : "Pause";
  document.body.classList.toggle("paused", paused);
});
setTimeout(poll, INTERVAL_MS);
