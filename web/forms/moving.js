// Moving something on a drawing, by pointer or arrow keys. The drawing says what each axis sets.
import { on } from "../pages/settings.js";

const MOVABLE = "[data-across]";
const DRAG_PX = 4;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {any} thing */
function axes(thing) {
  return [thing.dataset.across, thing.dataset.up].map((text) => {
    const [field, ...numbers] = text.split(" ");
    const [value, low, high, zero, scale, step] = numbers.map(Number);
    return { field, value, low, high, zero, scale, step };
  });
}

/**
 * @param {ParentNode} container
 * @param {string} field that its first axis sets
 * @returns {any}
 */
const movable = (container, field) => container.querySelector(`[data-across^="${field} "]`);

/** @typedef {(axis: ReturnType<typeof axes>[0], index: number) => number} Place */

/**
 * Draw it at its new place at once, since the next step may come before the next drawing.
 * @param {any} thing
 * @param {Place} place
 * @returns {[string, string][]} the inputs that put it there
 */
function shift(thing, place) {
  const before = axes(thing);
  const after = before.map((axis, index) => {
    const wanted = place(axis, index);
    if (wanted === axis.value) return axis; // A measure that was typed stays off the grid.
    const snapped = Math.round(wanted / axis.step) * axis.step;
    const value = Math.min(axis.high, Math.max(axis.low, snapped));
    return { ...axis, value: Number(value.toFixed(6)) };
  });
  [thing.dataset.across, thing.dataset.up] = after.map((axis) => Object.values(axis).join(" "));
  const { e, f } = thing.transform.baseVal.consolidate()?.matrix ?? { e: 0, f: 0 };
  const [dx, dy] = after.map((axis, i) => (axis.value - before[i].value) * axis.scale);
  thing.setAttribute("transform", `translate(${e + dx} ${f + dy})`);
  return after.map((axis) => [axis.field, String(axis.value)]);
}

/**
 * @param {HTMLElement} container It outlives the drawing, which each answer replaces.
 * @param {(pairs: [string, string][], isNew: boolean) => void} moved A run of keys is one move.
 */
export function enableMoving(container, moved) {
  // What a tap on the ground moves, and what the keys have last moved, by their first fields.
  let selected = "";
  let keyed = "";

  /** @param {[string, string][]} pairs */
  const put = (pairs) => {
    keyed = "";
    moved(pairs, true);
  };

  on(container, "focusin", MOVABLE, (thing) => {
    selected = axes(thing)[0].field;
  });

  on(container, "keydown", MOVABLE, (thing, event) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const steps = event.shiftKey ? 10 : 1;
    const pairs = shift(thing, (axis, i) => axis.value + direction[i] * axis.step * steps);
    moved(pairs, keyed !== pairs[0][0]);
    keyed = pairs[0][0];
  });

  // A finger drags only from the thing itself. Elsewhere it scrolls the page, or taps.
  on(container, "pointerdown", MOVABLE, (thing, down) => {
    const [start, zoom] = [axes(thing), thing.ownerSVGElement.getScreenCTM().a];
    /** @type {[string, string][] | undefined} */
    let dragged;
    thing.focus({ preventScroll: true });
    container.setPointerCapture(down.pointerId);
    container.onpointermove = (event) => {
      const by = [event.clientX - down.clientX, event.clientY - down.clientY];
      if (!dragged && Math.hypot(...by) <= DRAG_PX) return;
      const now = movable(container, start[0].field) ?? thing;
      dragged = shift(now, (axis, i) => start[i].value + by[i] / zoom / axis.scale);
    };
    container.onlostpointercapture = () => {
      container.onpointermove = container.onlostpointercapture = null;
      if (dragged) put(dragged);
    };
    down.preventDefault();
  });
  container.addEventListener(
    "touchstart",
    (touch) => container.onpointermove && touch.preventDefault(),
    { passive: false },
  );

  on(container, "click", "[data-ground]", (ground, click) => {
    const svg = ground.ownerSVGElement;
    const things = svg.querySelectorAll(MOVABLE);
    const isTheOnly = things.length === 1 && ground.dataset.ground === "only";
    const thing = isTheOnly ? things[0] : movable(svg, selected);
    if (!thing) return;
    const tap = new DOMPoint(click.clientX, click.clientY).matrixTransform(
      svg.getScreenCTM().inverse(),
    );
    thing.focus({ preventScroll: true });
    put(shift(thing, (axis, i) => ([tap.x, tap.y][i] - axis.zero) / axis.scale));
  });
}

/**
 * @param {HTMLElement} container
 * @param {string} field
 */
export function select(container, field) {
  movable(container, field)?.focus();
}

/**
 * Change a container's content. A field or a movable thing that has the focus keeps it, and the
 * field or the drawing stays where it is on the screen.
 * @param {HTMLElement} container
 * @param {() => void} replace
 */
export function keepingInPlace(container, replace) {
  /** @type {any} */
  const focused = container.querySelector(`:is(${MOVABLE}, input, select, button):focus`);
  const field = focused instanceof SVGElement && axes(focused)[0].field;
  const topOf = (/** @type {any} */ each) =>
    (each.ownerSVGElement ?? each).getBoundingClientRect().top;
  const top = focused && topOf(focused);
  replace();
  const successor = field ? movable(container, field) : focused;
  if (!successor?.isConnected) return;
  if (field) successor.focus({ preventScroll: true });
  const shift = topOf(successor) - top;
  if (shift) scrollBy(0, shift);
}
