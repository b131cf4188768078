/* global document */

const PAGE_SIZE = 100;

/**
 * A string among the children becomes text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string | undefined)} children
 */
export function create(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className !== "") node.className = className;
  node.append(...children.filter((child) => child !== undefined));
  return node;
}

/**
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 */
export function find(selector, kind) {
  const node = document.querySelector(selector);
  if (node instanceof kind) return node;
  throw new Error(`The page lacks ${selector}`);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * A section whose content is drawn when it is first opened.
 *
 * @param {HTMLElement} summary
 * @param {() => Node} content
 * @param {boolean} isOpen
 */
export function lazyDetails(summary, content, isOpen) {
  const details = create("details", "", summary, isOpen ? content() : undefined);
  details.open = isOpen;
  if (!isOpen) details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

/**
 * The first few items, and a button that draws more.
 *
 * @template Item
 * @param {readonly Item[]} items
 * @param {number} first
 * @param {string} noun
 * @param {(item: Item, index: number) => Node} draw
 */
export function pagedList(items, first, noun, draw) {
  const list = create("ul", "");
  const more = create("button", "more");
  /** @param {number} count */
  const extend = (count) => {
    const start = list.childElementCount;
    const added = items.slice(start, start + count).map((item, index) => create("li", "", draw(item, start + index)));
    list.append(...added);
    const left = items.length - list.childElementCount;
    more.textContent = `Show ${left > PAGE_SIZE ? `${PAGE_SIZE} of ` : ""}${counted(left, `more ${noun}`)}`;
    if (left === 0) more.remove();
    return added;
  };
  more.addEventListener("click", () => {
    // The keyboard goes on from the first new item, not from a button that has moved or gone.
    const [next] = extend(PAGE_SIZE);
    next?.setAttribute("tabindex", "-1");
    next?.focus();
  });
  const whole = create("div", "", list, more);
  extend(first);
  return whole;
}
