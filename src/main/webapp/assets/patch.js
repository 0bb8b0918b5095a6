// Updates the parts of this page that are marked data-live from a newer copy of the page.
// Only what differs is touched, so focus, scroll, selection and open details all stay.

/** Returns false if the copy is some other page, and changes nothing then. `skips` can leave a part as it is. */
export function patchPage(html, skips = () => false) {
  const copy = new DOMParser().parseFromString(html, "text/html");
  const pairs = [...document.querySelectorAll("[data-live]")].map((part) => [part, copy.getElementById(part.id)]);
  if (pairs.some(([, fresh]) => !fresh)) return false;
  for (const [part, fresh] of pairs) {
    if (!skips(part, fresh)) patch(part, fresh);
  }
  return true;
}

export function patch(node, fresh) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== fresh.nodeValue) node.nodeValue = fresh.nodeValue;
    return;
  }
  for (const { name } of [...node.attributes]) {
    if (!fresh.hasAttribute(name) && name !== "open" && name !== "data-new") node.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  patchChildren(node, fresh);
}

/** A child with an id is matched by that, and any other with the next one that has the same tag. */
function patchChildren(parent, fresh) {
  const unmatched = new Map();
  for (const child of parent.childNodes) {
    if (!unmatched.has(key(child))) unmatched.set(key(child), []);
    unmatched.get(key(child)).push(child);
  }
  const pairs = [...fresh.childNodes].map((child) => [unmatched.get(key(child))?.shift(), child]);
  for (const child of [...unmatched.values()].flat()) child.remove();

  let previous = null;
  for (const [kept, child] of pairs) {
    const node = kept ?? document.importNode(child, true);
    if (kept) patch(kept, child);
    else node.setAttribute?.("data-new", ""); // The style sheet animates these.
    // Moving an element takes its focus away, so one that is already in order stays, and text nodes move instead.
    if (!kept || node.nodeType !== Node.ELEMENT_NODE || !follows(node, previous)) {
      const place = previous ? previous.nextSibling : parent.firstChild;
      if (node !== place) parent.insertBefore(node, place);
    }
    previous = node;
  }
}

const key = (node) => `${node.nodeName}#${node.getAttribute?.("id") ?? ""}`;
const follows = (node, other) => !other || other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING;
