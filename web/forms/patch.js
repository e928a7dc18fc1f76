import morphdom from "morphdom";

/**
 * Change only what differs. That spares most of the layout, and the focus and folds stay as they are.
 * @param {HTMLElement} container
 * @param {string} html
 */
export function patch(container, html = "") {
  const wanted = document.createElement(container.tagName);
  wanted.innerHTML = html;
  morphdom(container, wanted, {
    childrenOnly: true,
    onBeforeElUpdated: (old, fresh) => {
      if (old.matches("[data-fold]")) fresh.toggleAttribute("open", old.hasAttribute("open"));
      return !old.isEqualNode(fresh) && !isBeingTyped(old);
    },
  });
}

/** @param {Element} element */
const isBeingTyped = (element) =>
  element === document.activeElement && element instanceof HTMLInputElement;
