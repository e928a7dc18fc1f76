// Moving something on a drawing, by pointer or arrow keys. The drawing says what each axis sets.
import { on } from "./settings.js";

const MOVABLE = "svg[data-across]";
const REACH_PX = 28;
const TAP_MARGIN = 4; // in the drawing's units
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {any} svg */
function axes(svg) {
  return [svg.dataset.across, svg.dataset.up].map((text) => {
    const [field, ...numbers] = text.split(" ");
    const [value, low, high, zero, scale, step] = numbers.map(Number);
    return { field, value, low, high, zero, scale, step };
  });
}

/**
 * @param {HTMLElement} container It outlives the drawing, which each answer replaces.
 * @param {(pairs: [string, string][]) => void} moved
 */
export function enableMoving(container, moved) {
  /**
   * @param {any} svg
   * @param {(axis: ReturnType<typeof axes>[0], index: number) => number} place
   */
  const move = (svg, place) => {
    const before = axes(svg);
    const after = before.map((axis, index) => {
      const snapped = Math.round(place(axis, index) / axis.step) * axis.step;
      return {
        ...axis,
        value: Number(Math.min(axis.high, Math.max(axis.low, snapped)).toFixed(6)),
      };
    });
    // The next key may come before the next drawing.
    [svg.dataset.across, svg.dataset.up] = after.map((axis) => Object.values(axis).join(" "));
    moved(after.map((axis) => [axis.field, String(axis.value)]));
  };

  on(container, "keydown", MOVABLE, (svg, event) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    move(svg, (axis, i) => axis.value + direction[i] * axis.step * (event.shiftKey ? 10 : 1));
  });

  /**
   * What moves the thing to a pointer. The drawing's place on the screen is taken once, since a
   * new warning above it may shift it during a drag.
   * @param {any} svg
   */
  const follower = (svg) => {
    const toDrawing = svg.getScreenCTM().inverse();
    svg.focus({ preventScroll: true });
    return (/** @type {MouseEvent} */ event) => {
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing);
      move(svg, (axis, i) => ([x, y][i] - axis.zero) / axis.scale);
    };
  };

  // A finger drags only from the thing itself. Elsewhere it scrolls the page, or taps.
  on(container, "pointerdown", MOVABLE, (svg, down) => {
    const [x, y] = axes(svg).map((axis) => axis.zero + axis.value * axis.scale);
    const thing = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    const distance = Math.hypot(thing.x - down.clientX, thing.y - down.clientY);
    if (distance > REACH_PX) return;
    container.setPointerCapture(down.pointerId);
    container.onpointermove = follower(svg);
    container.onlostpointercapture = () => {
      container.onpointermove = null;
    };
    down.preventDefault();
  });
  container.addEventListener(
    "touchstart",
    (touch) => container.onpointermove && touch.preventDefault(),
    { passive: false },
  );
  // Only a tap within its range moves the thing, and not one on the lettering around that.
  on(container, "click", MOVABLE, (svg, click) => {
    const tap = new DOMPoint(click.clientX, click.clientY).matrixTransform(
      svg.getScreenCTM().inverse(),
    );
    const isInside = axes(svg).every((axis, i) => {
      const value = ([tap.x, tap.y][i] - axis.zero) / axis.scale;
      const margin = TAP_MARGIN / Math.abs(axis.scale);
      return value > -margin && value < axis.low + axis.high + margin;
    });
    if (isInside) follower(svg)(click);
  });
}

/**
 * Change a container's content. If the movable drawing has the focus, it keeps it, and stays where
 * it is on the screen.
 * @param {HTMLElement} container
 * @param {() => void} replace
 */
export function keepingInPlace(container, replace) {
  const top = container.querySelector(`${MOVABLE}:focus`)?.getBoundingClientRect().top;
  replace();
  const successor = container.querySelector(MOVABLE);
  if (top === undefined || !(successor instanceof SVGElement)) return;
  successor.focus({ preventScroll: true });
  scrollBy(0, successor.getBoundingClientRect().top - top);
}
