// Keeps the keyboard focus when a part of the page is drawn again.

const FOCUSABLE = "a[href], button, input, select, textarea, summary, [tabindex]";

/** @typedef {{signature: string, place: number}} Control A control, by what stays the same when it is drawn again. */

/** @type {{holder: Element, control: Control} | undefined} The control that went away, and what has its focus until it returns. */
let awaited;

/** @type {(node: Element) => string} */
const signatureOf = (node) =>
  `${node.localName} ${node.getAttribute("type")} ${node.getAttribute("data-pointer") ?? node.ariaLabel ?? node.textContent}`;

/** @type {(container: Element, signature: string) => HTMLElement[]} */
const controlsLike = (container, signature) =>
  [.../** @type {NodeListOf<HTMLElement>} */ (container.querySelectorAll(FOCUSABLE))].filter(
    (node) => signatureOf(node) === signature,
  );

/** @type {(container: Element, control: Control) => boolean} */
function focusAgain(container, { signature, place }) {
  const alike = controlsLike(container, signature);
  const control = alike[place] ?? alike.at(-1);
  control?.focus({ preventScroll: true });
  return control === document.activeElement;
}

/**
 * Gives the focus to an element, or to the nearest visible one around it, so that the Tab key continues from there.
 * @param {HTMLElement | null} node
 */
export function focusNear(node) {
  if (node && !node.checkVisibility()) {
    focusNear(node.parentElement);
  } else if (node) {
    if (!node.matches(FOCUSABLE)) {
      node.tabIndex = -1;
    }
    node.focus({ preventScroll: true });
  }
}

/**
 * Makes a change that replaces the content of a container, and gives the focus to the same control in the new content.
 * @param {HTMLElement} container
 * @param {() => void} change
 */
export function keepingFocus(container, change) {
  const focused = container.isConnected ? document.activeElement : null;
  const signature = focused && focused !== container && container.contains(focused) && signatureOf(focused);
  const control = signature && {
    signature,
    place: controlsLike(container, signature).indexOf(/** @type {HTMLElement} */ (focused)),
  };
  change();
  if (control && document.activeElement !== focused && !focusAgain(container, control)) {
    focusNear(container);
    awaited = { holder: document.activeElement ?? container, control };
  } else if (awaited?.holder === focused && focused?.contains(container) && focusAgain(focused, awaited.control)) {
    awaited = undefined;
  }
}
