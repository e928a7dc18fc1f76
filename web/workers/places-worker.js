// Suggests places, away from the page's thread and before the runtime is up. It decides nothing:
// what counts is the answer of `calc`, which reads the same files.

/**
 * @typedef {{bundle: string, address: string}} Source
 * @typedef {{key: string, name: string, district: string, postcodes: string, size: number}} Place
 * @typedef {{place: Place, spelt: string, short: string[], was: string}} Name
 * @typedef {{names: Name[], spelling: (text: string) => string, rules: any}} Country
 */
const MOST = 8;
// Only for the order, where a list has no inhabitants.
const PER_POSTCODE = 5000;
const KNOWN_ABROAD = 100_000;
const [WHOLE, BEGINS, HOLDS, IN_PART] = [0, 1, 2, 3];
/** @type {Map<string, Promise<Country>>} */
const loaded = new Map();

/** @param {[string, string][]} rules the country's own, from `calc/places/gazetteer.py` */
function speller(rules) {
  const steps = rules.map(([from, to]) => ({ pattern: new RegExp(from, "g"), to }));
  return (/** @type {string} */ text) =>
    steps.reduce(
      (spelt, { pattern, to }) => spelt.replace(pattern, to),
      text.toLowerCase().normalize("NFKD"),
    );
}

/** @param {string} line A name with a comma is in quotes. */
const cells = (line) =>
  line.includes('"')
    ? [...`${line},`.matchAll(/"([^"]*)",|([^,]*),/g)].map((cell) => cell[1] ?? cell[2])
    : line.split(",");

/** @param {string} [csv] */
const lines = (csv = "") => csv.trim().split("\n").slice(1).map(cells);

/** @param {Source} source */
async function load({ address }) {
  const answer = await fetch(address);
  const body = answer.body?.pipeThrough(new DecompressionStream("gzip"));
  const { rules, ...files } = await new Response(body).json();
  const spelling = speller(rules.spelling);
  const districts = new Map(lines(files["districts.csv"]).map(([key, name]) => [key, name]));
  const keyLength = [...districts.keys()][0].length;
  const otherNames = lines(files["other-names.csv"]);
  const abroad = new Set(otherNames.map(([, key]) => key));
  /** @type {Map<string, Place>} */
  const places = new Map();
  for (const [key, name, postcodes, ...rest] of lines(files["places.csv"])) {
    const district = districts.get(key.slice(0, keyLength)) ?? "";
    const guessed = postcodes ? PER_POSTCODE * postcodes.split(" ").length : rules.large_town;
    const size = Number(rest.at(-1)) || Math.max(guessed, abroad.has(key) ? KNOWN_ABROAD : 0);
    places.set(key, { key: rules.prefix + key, name, district, postcodes, size });
  }
  const optional = new RegExp(rules.optional_parts, "g");
  /** @param {Place} place */
  const named = (place, was = "") => {
    const name = was || place.name;
    const forms = new Set([name.replace(optional, ""), name.split(/\s*[(/]/)[0]]);
    forms.delete(name);
    return { place, was, spelt: spelling(name), short: [...forms].map(spelling) };
  };
  const names = [...places.values()].map((place) => named(place));
  for (const [was, key] of lines(files["former.csv"])) {
    names.push(named(/** @type {Place} */ (places.get(key)), was));
  }
  for (const [name, key] of otherNames) {
    names.push({ ...named(/** @type {Place} */ (places.get(key)), name), was: "" });
  }
  return { names, spelling, rules };
}

/** @param {Source} source */
function countryOf(source) {
  const country = loaded.get(source.address) ?? load(source);
  loaded.set(source.address, country);
  return country.catch(() => {
    loaded.delete(source.address); // The next key tries again.
    return null;
  });
}

/**
 * Takes a text apart by the country's own patterns, as `calc` does.
 * @param {string} text
 * @param {Country} country
 */
function parsed(text, { spelling, rules }) {
  const keyless = text.replace(/\([^(]*\d{3}\)/, "");
  const digits = `\\d{${rules.digits - 1},}|^\\s*\\d{2,}\\s*$`;
  const code = new RegExp(`(?:\\b(?:${rules.postcode_prefix})\\s?-\\s?)?(${digits})`, "i");
  const name = keyless.replace(code, "").trim().replace(new RegExp(rules.postal_suffix, "i"), "");
  const suffix = new RegExp(rules.district_suffix, "i").exec(name) ?? /,(.*)/.exec(name);
  return {
    number: code.exec(keyless)?.[1].trim() ?? "",
    typed: spelling(name),
    words: wordsOf(name, spelling),
    town: suffix && spelling(name.slice(0, suffix.index)),
    district: suffix?.[1].trim() ?? "",
  };
}

/**
 * @param {string} name
 * @param {Country["spelling"]} spelling
 */
const wordsOf = (name, spelling) =>
  name
    .split(/[\s./()]+/)
    .map(spelling)
    .filter(Boolean);

/**
 * How well a name meets what was typed, if at all.
 * @param {Name} name
 * @param {ReturnType<typeof parsed>} query
 * @param {Country} country
 */
function rankOf({ place, spelt, short }, { typed, words, town, district }, { spelling, rules }) {
  const is = (/** @type {string | null} */ text) => spelt === text || short.includes(text ?? "-");
  if (is(typed)) return WHOLE;
  if (is(town)) {
    const isThere = place.key.startsWith(rules.prefix + district.toUpperCase());
    if (isThere || spelling(place.district) === spelling(district)) return WHOLE;
  }
  if (words.length > 1 && is(words[0])) {
    // Frankfurt a. M.: each word begins a later one of the name.
    const shortened = new RegExp(` ${words.slice(1).join(".* ")}`);
    if (shortened.test(wordsOf(place.name, spelling).join(" "))) return WHOLE;
  }
  const at = spelt.indexOf(typed);
  return at < 0 ? undefined : at === 0 ? BEGINS : HOLDS;
}

/**
 * Where a name and a postcode do not meet, the postcode is offered, or else the name.
 * @param {string} text
 * @param {Country} country
 * @param {string} source
 */
function matches(text, country, source) {
  const query = parsed(text, country);
  const { digits, large_town: large } = country.rules;
  const { number, typed } = query;
  const isFull = number.length >= digits - 1 && number.length <= digits;
  const whole = number.padStart(digits, "0");
  const postcode = new RegExp(`\\b(${number}|${isFull ? whole : number})`);
  /** @type {Record<"both" | "byPostcode" | "byName", any[]>} */
  const found = { both: [], byPostcode: [], byName: [] };
  for (const name of number || typed.length > 1 ? country.names : []) {
    const { place, was, spelt } = name;
    const served = number && place.postcodes ? postcode.exec(place.postcodes) : null;
    const hasIt = served && isFull && place.postcodes.includes(whole);
    const ofNumber = was || !served ? undefined : hasIt ? WHOLE : BEGINS;
    const ofName = typed ? rankOf(name, query, country) : ofNumber;
    const rank = hasIt && typed.startsWith(spelt) ? WHOLE : ofName;
    if (rank === undefined && !hasIt) continue;
    const hit = { place, was, source, rank, from: served?.index ?? 0, digits };
    const agrees = !number || served || (isFull && !place.postcodes);
    if (rank !== undefined && agrees) found.both.push(hit);
    else if (hasIt && !was) found.byPostcode.push({ ...hit, rank: IN_PART });
    else if (rank === WHOLE && isFull) found.byName.push({ ...hit, rank: IN_PART });
  }
  if (found.both.length) return found.both;
  const area = ` ${whole.slice(0, country.rules.area_digits)}`;
  if (!found.byPostcode.length) {
    return found.byName.filter(({ place }) => ` ${place.postcodes}`.includes(area));
  }
  const isTorn = found.byName.some(({ place }) => place.size >= large);
  return isTorn ? [...found.byPostcode, ...found.byName] : found.byPostcode;
}

/**
 * @param {string} text
 * @param {Source[]} sources
 */
async function suggest(text, sources) {
  const countries = await Promise.all(sources.map(countryOf));
  const found = countries.flatMap((each, at) =>
    each ? matches(text, each, sources[at].bundle) : [],
  );
  found.sort((a, b) => a.rank - b.rank || b.place.size - a.place.size);
  const agreeing = found.filter((each) => each.rank !== IN_PART);
  const shown = agreeing[0]?.rank === WHOLE ? agreeing : found;
  const isFirst = (/** @type {any} */ hit, /** @type {number} */ at) =>
    shown.findIndex((each) => each.place === hit.place) === at;
  const places = shown
    .slice(0, 2 * MOST)
    .filter(isFirst)
    .slice(0, MOST)
    .map(({ place, was, source, rank, from, digits }) => {
      const { key, name, district, postcodes } = place;
      const postcode = postcodes.slice(from, from + digits);
      return { key, name, district, was, source, postcode, isWhole: rank === WHOLE };
    });
  return { places, isComplete: countries.every(Boolean) };
}

self.onmessage = async ({ data: { id, text, sources } }) => {
  postMessage({ id, ...(await suggest(text, sources)) });
};
