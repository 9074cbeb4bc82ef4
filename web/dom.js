// Small helpers for the document. Text is only ever set as text.

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Adds a new element to a parent.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 * @param {Partial<HTMLElement>} properties
 */
export function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** @param {Record<string, () => unknown>} actions what a click does, by the id of its button */
export function onClicks(actions) {
  Object.entries(actions).forEach(([id, action]) => element(id).addEventListener("click", action));
}

/** @param {unknown} error */
export function sentence(error) {
  const message = error instanceof Error ? error.message : String(error);
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[\w)]$/.test(message) ? "." : "");
}

/** @param {KeyboardEvent} event whether a key is the page's to use, and not the browser's or a field's */
export function isFreeKey(event) {
  const isInField = event.target instanceof Element && event.target.matches("input, select, textarea");
  return !event.ctrlKey && !event.metaKey && !event.altKey && !isInField;
}

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
