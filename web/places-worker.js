// Suggests places, away from the page's thread and before the runtime is up. It decides nothing:
// what counts is the answer of `calc`, which reads the same files.

/**
 * @typedef {{bundle: string, address: string, prefix: string}} Source
 * @typedef {{key: string, name: string, district: string, postcodes: string, size: number}} Place
 * @typedef {{place: Place, spelt: string, was: string}} Name
 */
const MOST = 8;
/** @type {Map<string, Promise<Name[]>>} */
const loaded = new Map();

/** @param {string} text spelt as `calc/wind/gazetteer.py` does */
const spelling = (text) =>
  text
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replaceAll("œ", "oe")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/\b(sankt|sainte?|ste)\b/g, "st")
    .replace(/[^a-z0-9]/g, "")
    .replace(/([aou])e/g, "$1");

/** @param {string} [csv] */
const lines = (csv = "") =>
  csv
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));

/** @param {Source} source */
async function load({ address, prefix }) {
  const answer = await fetch(address);
  const body = answer.body?.pipeThrough(new DecompressionStream("gzip"));
  const files = await new Response(body).json();
  const districts = new Map(lines(files["districts.csv"]).map(([key, name]) => [key, name]));
  const digits = [...districts.keys()][0].length;
  /** @type {Map<string, Place>} */
  const places = new Map();
  for (const [key, name, postcodes, ...rest] of lines(files["places.csv"])) {
    const district = districts.get(key.slice(0, digits)) ?? "";
    places.set(key, { key: prefix + key, name, district, postcodes, size: Number(rest.at(-1)) });
  }
  const names = [...places.values()].map((place) => ({
    place,
    spelt: spelling(place.name),
    was: "",
  }));
  for (const [was, key] of lines(files["former.csv"])) {
    names.push({ place: /** @type {Place} */ (places.get(key)), spelt: spelling(was), was });
  }
  return names;
}

/** @param {Source} source */
function namesIn(source) {
  const names = loaded.get(source.address) ?? load(source);
  loaded.set(source.address, names);
  return names.catch(() => {
    loaded.delete(source.address); // The next key tries again.
    return [];
  });
}

/**
 * A whole name first, then one that begins so, then one that holds it; each by its size.
 * @param {string} text
 * @param {Source[]} sources
 */
async function suggest(text, sources) {
  const all = await Promise.all(sources.map(namesIn));
  const keyless = text.replace(/\([^(]*\d{3}\)/, "");
  const digits = /\d{2,5}/.exec(keyless)?.[0] ?? "";
  const typed = spelling(keyless.replace(digits, ""));
  const postcode = new RegExp(`\\b(${digits}|${digits.length === 4 ? `0${digits}` : digits})`);
  const found = [];
  for (const [index, names] of all.entries()) {
    for (const { place, spelt, was } of digits || typed.length > 1 ? names : []) {
      const at = spelt.indexOf(typed);
      const served = at < 0 || !digits ? null : postcode.exec(place.postcodes);
      if (at < 0 || (digits && !served) || (was && !typed)) continue;
      const rank = spelt === typed ? 0 : at === 0 ? 1 : 2;
      found.push({ place, was, rank, from: served?.index ?? 0, source: sources[index].bundle });
    }
  }
  found.sort((a, b) => a.rank - b.rank || b.place.size - a.place.size);
  return found.slice(0, MOST).map(({ place, was, from, source }) => {
    const { key, name, district, postcodes } = place;
    return { key, name, district, was, source, postcode: postcodes.slice(from, from + 5) };
  });
}

self.onmessage = async ({ data: { id, text, sources } }) => {
  postMessage({ id, places: await suggest(text, sources) });
};
