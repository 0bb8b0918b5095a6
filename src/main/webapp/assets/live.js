// Keeps a page up to date by asking the server for it again.
import { patchPage } from "./patch.js";

const INTERVAL_MS = 500;
const TROUBLED_INTERVAL_MS = 1500;
const PATIENCE_MS = 5000;

const connection = document.getElementById("connection");
const pause = document.getElementById("pause");
let paused = false;

function say(trouble) {
  if (connection.textContent !== trouble) connection.textContent = trouble;
  document.body.classList.toggle("stale", trouble !== "");
}

async function refresh() {
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout(PATIENCE_MS) });
    const html = await response.text();
    if (paused || (response.ok && patchPage(html))) say("");
    else if (response.status === 404) say("The server no longer has this page.");
    else say(`The server answers with error ${response.status}. Still trying…`);
  } catch {
    say("The server is unreachable, so this page is out of date. Still trying…");
  }
}

async function watch() {
  const start = performance.now();
  if (!paused && !document.hidden) await refresh();
  // A busy or troubled server is asked less often.
  const least = connection.textContent ? TROUBLED_INTERVAL_MS : INTERVAL_MS;
  setTimeout(watch, Math.max(least, Math.min(PATIENCE_MS, performance.now() - start)));
}

pause.hidden = false;
pause.addEventListener("click", () => {
  paused = !paused;
  pause.textContent = paused ? "Resume" : "Pause";
  document.body.classList.toggle("paused", paused);
});
setTimeout(watch, INTERVAL_MS);
