// What the boxes of a live page share: requests to Python, the notices about Python and storage, and saved entries.
// HTML comes only from the export or from Python. Text from an entry or from the record is only ever set as text.

{
  const { add, load } = window.solarSite;
  const python = window.solarPython;
  const record = window.solarRecord;
  const { firstExamSeed, edition } = document.currentScript.dataset;

  const call = (name, values, packages) =>
    python.call(`solarlib.problems.box_logic.page_replies.${name}`, values, packages);

  /** Calls a function whose first argument is a problem. Python learns a lecturer's problem from its table. */
  const callFor = async (id, name, values, packages) => {
    const { tables } = await load("course");
    return call(name, [{ id, table: Object.hasOwn(tables, id) ? tables[id] : "" }, ...values], packages);
  };

  const download = (name, content, type) => {
    const href = URL.createObjectURL(new Blob([content], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  const downloadRecord = () => download("solar-progress.json", record.text(), "application/json");

  /** The messages of one box about Python and about the storage. They appear only after the box has been used. */
  class Notices {
    /** `withoutPython` says what the box can still do if Python cannot be loaded. */
    constructor(withoutPython) {
      this.withoutPython = withoutPython;
      this.element = Object.assign(document.createElement("div"), { className: "solar-notices" });
      this.aboutPython = add(this.element, "p", { role: "status" });
      this.bar = add(this.element, "progress", { hidden: true, ariaLabel: "Loading Python" });
      this.retry = add(this.element, "button", { type: "button", hidden: true, textContent: "Load Python again" });
      this.aboutStorage = add(this.element, "p", { role: "status", className: "wrong" });
      this.download = add(this.element, "button", { type: "button", hidden: true, textContent: "Download my record" });
      this.retry.onclick = () => python.retry();
      this.download.onclick = downloadRecord;
      this.waiting = 0; // the number of requests that await a reply
      this.error = "";
    }

    startPython() {
      if (!this.isListening) python.listen(() => this.showPython());
      this.isListening = true;
      python.start();
      this.showPython();
    }

    pythonMessage() {
      if (python.state === "failed") return `Python could not be loaded (${python.cause}). ${this.withoutPython}`;
      if (python.stalled) return "The download of Python has stopped. Check your connection. Your answers are kept.";
      if (python.state === "loading") return "Python is loading. You can continue, and what you type is kept.";
      return this.waiting ? "Python is calculating." : this.error;
    }

    showPython() {
      const message = this.pythonMessage();
      if (this.aboutPython.textContent !== message) this.aboutPython.textContent = message;
      Object.assign(this.bar, { hidden: python.state !== "loading", value: python.progress });
      this.retry.hidden = python.state !== "failed" && !python.stalled;
    }

    /** The result of a request to Python, or undefined if there is none. The notices then give the reason. */
    async during(request) {
      this.waiting += 1;
      this.error = "";
      this.startPython();
      try {
        return await request;
      } catch (error) {
        if (python.state !== "failed") this.error = `That request failed (${error.message}).`;
      } finally {
        this.waiting -= 1;
        this.showPython();
      }
    }

    showStorage() {
      this.aboutStorage.textContent = record.warning();
      this.download.hidden = !record.warning();
    }

    save(attempt) {
      record.addIfChanged(attempt);
      this.showStorage();
    }
  }

  // An entry is saved when the reader leaves it, or leaves the page while typing in it.
  const pendingSaves = new Set();
  const savePending = () => {
    for (const save of pendingSaves) save();
    pendingSaves.clear();
  };
  for (const event of ["change", "pagehide", "visibilitychange"]) addEventListener(event, savePending, true);

  /** The last answer in the record. `place` has the problem, seed and part. */
  const savedAnswer = ({ problem, seed, part }) => record.latest(problem, seed).get(part)?.answer ?? "";

  /** Keeps the text of an entry that is not yet judged in the record. Returns a function that reads it from there. */
  const keepEntry = (entry, place, notices) => {
    const save = () => notices.save({ ...place, answer: entry.value, correct: false });
    const restore = () => {
      if (!pendingSaves.has(save)) entry.value = savedAnswer(place);
    };
    entry.oninput = () => pendingSaves.add(save);
    restore();
    return restore;
  };

  // A stored view is used only with the export that made it, since a later one may have changed the problem.
  const storeView = (name, view) => record.storeView(name, { edition, view });
  const storedView = (name) => {
    const stored = record.storedView(name);
    return stored?.edition === edition ? stored.view : undefined;
  };

  /** The number of the mock exam in which a variant is set, or 0 for a variant that is used for practice. */
  const examOf = (seed) => Math.max(seed - firstExamSeed, 0);

  /** The attempts at a problem, except those in a mock exam. */
  const practice = (id) => record.all().filter(({ problem, seed }) => problem === id && !examOf(seed));
  const lastPractice = (id) => practice(id).at(-1);

  /** Sets HTML from Python, whose long equations need copies that can wrap on a narrow screen. */
  const showWorking = (element, html) => {
    element.innerHTML = html;
    window.addBreakableCopies([...element.querySelectorAll(".solar-working math")]);
    window.solarSite.announce(element);
  };

  window.solarLive = {
    Notices,
    call,
    callFor,
    download,
    downloadRecord,
    examOf,
    keepEntry,
    lastPractice,
    practice,
    savePending,
    savedAnswer,
    showWorking,
    storeView,
    storedView,
  };
}
