// The page's side of the worker.

// A line that delivers nothing for this long counts as down.
const PATIENCE_MS = 45_000;

/** Announces "progress", with the share of the download that has arrived, and a file "lost". */
export const loading = Object.assign(new EventTarget(), { progress: 0 });

class Connection {
  /** @type {Map<number, {resolve: (answer: any) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #count = 0;
  #worker;
  #watchdog = 0;

  /** @param {Worker} worker */
  constructor(worker) {
    this.#worker = worker;
    this.#worker.onerror = () => this.close();
    this.#worker.onmessage = ({ data }) => {
      if (data.lost) loading.dispatchEvent(new Event("lost"));
      if ("progress" in data) {
        this.#stayPatient();
        loading.progress = data.progress;
        loading.dispatchEvent(new Event("progress"));
        return;
      }
      const request = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if (data.error) request?.reject(new Error(data.error));
      else request?.resolve(data.answer);
    };
  }

  #stayPatient() {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.close(), PATIENCE_MS);
  }

  async start() {
    this.#stayPatient();
    try {
      await this.send("start", {});
      return this;
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearTimeout(this.#watchdog);
    }
  }

  /**
   * @param {string} name
   * @param {object} values
   * @param {Uint8Array} [data]
   * @returns {Promise<any>}
   */
  send(name, values, data) {
    return new Promise((resolve, reject) => {
      this.#waiting.set(++this.#count, { resolve, reject });
      this.#worker.postMessage({ id: this.#count, name, values, data });
    });
  }

  close() {
    this.#worker.terminate();
    for (const { reject } of this.#waiting.values()) reject(new Error("The worker has stopped"));
    this.#waiting.clear();
  }
}

/** @param {string} name */
const newWorker = (name) =>
  new Worker(new URL("worker.js", import.meta.url), { type: "module", name });

/**
 * @param {boolean} snapshots
 * @param {Worker} [running]
 */
async function open(snapshots, running) {
  return new Connection(running ?? newWorker(snapshots ? "" : "plain")).start();
}

/**
 * @param {boolean} snapshots
 * @param {Worker} [running]
 */
function connect(snapshots, running) {
  loading.progress = 0;
  const started = open(snapshots, running).catch((error) => {
    // With the download complete, a snapshot may be to blame.
    if (snapshots && loading.progress === 1) return open(false);
    throw error;
  });
  started.catch(() => {}); // Whoever asks next hears of it.
  return started;
}

// The page's head starts the first worker, and forgets it again if its script does not load.
let connection = connect(true, /** @type {any} */ (window).firstWorker);

export const ready = () => connection;

/**
 * Stop whatever is running, and start afresh.
 * @param {boolean} snapshots
 */
export function restart(snapshots) {
  connection.then((old) => old.close()).catch(() => {});
  connection = connect(snapshots);
}

/** @type {Promise<void> | undefined} */
let preparing;

/** Save a snapshot for the next visit, once. If that fails, the next visit starts the long way. */
export function prepareNextStart() {
  preparing ??= takeSnapshot().catch(() => {});
  return preparing;
}

async function takeSnapshot() {
  if (!(await ask("wants snapshot"))) return;
  const second = await new Connection(newWorker("snapshot")).start();
  await second.send("snapshot", {}).finally(() => second.close());
}

/**
 * Ask `calc.web`.
 * @param {string} name
 * @param {object} values
 * @param {Uint8Array} [data]
 */
export async function ask(name, values = {}, data = undefined) {
  return (await connection).send(name, values, data);
}
