// The reader's own products. A calculation holds their values itself, and never refers to this list.
import { kept } from "../pages/settings.js";

/** @typedef {{kind: string, name: string, values: Record<string, string>}} Product */

const FORMAT = { format: "windbook-products", format_version: 1 };
export const MOST_BYTES = 1_000_000;
// It holds the text of a file of products. Numbers are written as in a link.
const store = kept("localStorage", "products");

/** @param {any} each */
const isProduct = (each) =>
  [each?.kind, each?.name].every((text) => typeof text === "string") &&
  each.values?.constructor === Object &&
  Object.values(each.values).every((text) => typeof text === "string");

/** @param {string} text @returns {Product[] | null} null, if it cannot be read */
export function productsIn(text) {
  try {
    const { format, format_version, products } = JSON.parse(text);
    const isOurs = format === FORMAT.format && format_version === FORMAT.format_version;
    return isOurs && products.every(isProduct) ? products : null;
  } catch {
    return null;
  }
}

export const products = () => productsIn(store.read()) ?? [];

/** @param {Product[]} list */
export const asFile = (list) => JSON.stringify({ ...FORMAT, products: list }, null, 1);

/**
 * What a later release has stored is not written over.
 * @param {Product[]} list
 * @returns whether it was kept
 */
export function keep(list) {
  const isForeign = store.read() && !productsIn(store.read());
  const sorted = [...list].sort((a, b) => a.name.localeCompare(b.name));
  return !isForeign && store.write(asFile(sorted));
}

/** @param {Product} a @param {Product} b */
export const isNamesake = (a, b) => a.kind === b.kind && a.name === b.name;

/** @param {Product} a @param {Product} b */
export const isAlike = (a, b) =>
  Object.keys({ ...a.values, ...b.values }).every((key) => a.values[key] === b.values[key]);

/**
 * One whose name is taken by other values is added beside that.
 * @param {Product[]} list
 * @param {Product} product
 * @returns {Product[]}
 */
export function joined(list, product) {
  for (let number = 1; ; number++) {
    const named = { ...product, name: number > 1 ? `${product.name} (${number})` : product.name };
    const namesake = list.find((each) => isNamesake(each, named));
    if (!namesake) return [...list, named];
    if (isAlike(namesake, named)) return list;
  }
}
