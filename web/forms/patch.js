import morphdom from "morphdom";

/**
 * Change only what differs. That spares most of the layout, and the focus stays where it is.
 * @param {HTMLElement} container
 * @param {string} html
 */
export function patch(container, html = "") {
  const wanted = document.createElement(container.tagName);
  wanted.innerHTML = html;
  morphdom(container, wanted, {
    childrenOnly: true,
    onBeforeElUpdated: (old, fresh) => !old.isEqualNode(fresh) && !isBeingTyped(old),
  });
}

/** @param {Element} element */
const isBeingTyped = (element) =>
  element === document.activeElement && element instanceof HTMLInputElement;
