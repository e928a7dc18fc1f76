// Starting Python is most of a visit's cost. So on the device that the tests share, one page that
// stays open keeps the real workers, and lends one to each page for as long as that page lasts.
// Tests of the start itself get a new device, which has none of this.
(() => {
  const channel = new BroadcastChannel("lending");
  const RealWorker = Worker;

  self.lendWorkers = () => {
    const workers = [];
    const start = (url) => {
      const each = { worker: new RealWorker(url, { type: "module" }) };
      each.worker.onmessage = ({ data }) => {
        const [to, id] = data.id ?? [each.borrower];
        channel.postMessage({ to, data: { ...data, id } });
      };
      workers.push(each);
      return each;
    };
    self.takeWorkersBack = () => {
      for (const each of workers) each.borrower = undefined;
    };
    channel.onmessage = ({ data: { from, url, message, ends } }) => {
      if (!from) return;
      const own = workers.find((each) => each.borrower === from);
      if (ends === "for good" && own) workers.splice(workers.indexOf(own), 1)[0].worker.terminate();
      if (ends) return own && delete own.borrower;
      const lent = own ?? workers.find((each) => !each.borrower) ?? start(url);
      lent.borrower = from;
      lent.worker.postMessage({ ...message, id: [from, message.id] });
    };
  };

  class Borrowed {
    from = crypto.randomUUID();

    constructor(url) {
      this.url = String(new URL(url, location.href));
      channel.addEventListener(
        "message",
        ({ data }) => data.to === this.from && this.onmessage?.(data),
      );
      addEventListener("pagehide", () => channel.postMessage({ from: this.from, ends: "for now" }));
    }

    postMessage(message) {
      if (message.name === "wants snapshot") this.onmessage({ data: { id: message.id } });
      else channel.postMessage({ from: this.from, url: this.url, message });
    }

    terminate() {
      channel.postMessage({ from: this.from, ends: "for good" });
    }
  }

  self.Worker = new Proxy(RealWorker, {
    construct: (_, [url, options]) =>
      String(url).endsWith("/worker.js") && !options?.name
        ? new Borrowed(url)
        : new RealWorker(url, options),
  });
})();
