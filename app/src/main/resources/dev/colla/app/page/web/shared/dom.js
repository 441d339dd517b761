// Elements are only ever built with these, never from markup, so text from a score or a device stays text.

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} id */
export const input = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const select = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Replaces a container's children only if what they show has changed, and keeps the focus on the same id.
 * @param {HTMLElement} container
 * @param {unknown} shown
 * @param {() => Node[]} build
 */
export function refill(container, shown, build) {
  const key = JSON.stringify(shown);
  if (contents.get(container) === key) return;
  contents.set(container, key);
  const focused = container.contains(document.activeElement) ? document.activeElement?.id : "";
  container.replaceChildren(...build());
  if (focused) document.getElementById(focused)?.focus();
}

/** @type {WeakMap<HTMLElement, string>} */
const contents = new WeakMap();

/**
 * @param {HTMLSelectElement} menu
 * @param {string[][]} options each a value and its words
 * @param {string} value
 */
export function fillMenu(menu, options, value) {
  refill(menu, options, () => options.map(([each, words]) => new Option(words, each)));
  menu.value = value;
}

/**
 * Sets text without touching the page if it is the same, which spares a screen reader.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
