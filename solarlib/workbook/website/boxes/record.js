// The record of attempts, in the browser's storage and in the format of solar-progress.json (classroom/attempts.py).
// Each save writes a small progress file under a new key, and no key is ever changed. Two tabs therefore cannot
// overwrite each other's attempts. The record is the union of those files.

{
  const FORMAT = "solar-workbook progress";
  const VERSION = 1;
  const ATTEMPTS = "solar-progress/"; // the beginning of the key of a progress file
  const VIEWS = "solar-view/"; // the beginning of the key of something that Python can calculate again
  const FIELDS = ["problem", "seed", "part", "answer", "correct", "step", "cause", "time"];
  const files = new Map(); // the attempts under each key that has been read
  let unsaved = [];
  let saveFailure = "";
  let readFailure = "";

  const now = () => new Date().toISOString().replace("Z", "+00:00");
  const byTime = (first, second) => Number(first.time > second.time) - Number(first.time < second.time);
  const asLine = (attempt) => JSON.stringify(attempt, FIELDS);
  const asText = (attempts) =>
    `{"format": "${FORMAT}", "version": ${VERSION}, "attempts": [\n${attempts.map(asLine).join(",\n")}\n]}\n`;
  const completed = (attempt) => ({ step: null, cause: null, time: now(), ...attempt });

  const isAttempt = (attempt) =>
    Object.keys(attempt).every((field) => FIELDS.includes(field)) &&
    [attempt.problem, attempt.part, attempt.answer, attempt.time, attempt.step ?? "", attempt.cause ?? ""].every(
      (text) => typeof text === "string",
    ) &&
    (attempt.seed === null || Number.isSafeInteger(attempt.seed)) &&
    typeof attempt.correct === "boolean";

  /** The attempts in a progress file. The message of an error continues the words "because". */
  const parse = (text) => {
    const damaged = new Error("it is damaged, or is not a progress file");
    let data;
    try {
      data = JSON.parse(text);
    } catch {
      throw damaged;
    }
    if (data?.format !== FORMAT || typeof data.version !== "number") throw damaged;
    if (data.version > VERSION) throw new Error("it was written by a later release of the workbook");
    if (!Array.isArray(data.attempts)) throw damaged;
    const attempts = data.attempts.map(completed);
    if (!attempts.every(isAttempt)) throw damaged;
    return attempts;
  };

  const keysOf = (beginning) => {
    try {
      return Object.keys(localStorage).filter((key) => key.startsWith(beginning));
    } catch {
      return []; // the browser refuses storage, which the first save reports
    }
  };

  const attemptsUnder = (key) => {
    if (!files.has(key)) {
      try {
        files.set(key, parse(localStorage.getItem(key)));
      } catch (error) {
        files.set(key, []);
        readFailure = `A part of your record cannot be read, because ${error.message}. It was not deleted.`;
      }
    }
    return files.get(key);
  };

  let merged = { count: "", attempts: [] }; // a page with many boxes reads the record many times

  /** Every attempt, starting with the oldest. */
  const all = () => {
    const keys = keysOf(ATTEMPTS).sort();
    const count = `${keys.length} ${keys.at(-1)} ${unsaved.length}`;
    if (merged.count !== count) {
      const distinct = new Map([...keys.flatMap(attemptsUnder), ...unsaved].map((each) => [asLine(each), each]));
      merged = { count, attempts: [...distinct.values()].sort(byTime) };
    }
    return merged.attempts;
  };

  let saves = 0; // keeps the order of the saves within one millisecond

  const store = (attempts) => {
    saves += 1;
    const key = `${ATTEMPTS}${Date.now()}-${String(saves).padStart(5, "0")}-${Math.random().toString(36).slice(2)}`;
    try {
      localStorage.setItem(key, asText(attempts));
    } catch {
      for (const view of keysOf(VIEWS)) localStorage.removeItem(view); // attempts have priority
      localStorage.setItem(key, asText(attempts));
    }
  };

  /** Attempts that cannot be stored are kept until the page is closed, and the next save tries them again. */
  const add = (attempts) => {
    unsaved = [...unsaved, ...attempts.map(completed)];
    try {
      if (unsaved.length) store(unsaved);
      [unsaved, saveFailure] = [[], ""];
    } catch (error) {
      const cause = error.name === "QuotaExceededError" ? "its storage is full" : "it does not allow storage";
      saveFailure =
        `This browser cannot save your answers, because ${cause}. ` +
        "Download your record before you leave this page, or the new answers will be lost.";
    }
    dispatchEvent(new Event("solar-record"));
  };

  /** The last attempt at each part of one variant. */
  const latest = (problem, seed) =>
    new Map(
      all()
        .filter((attempt) => attempt.problem === problem && attempt.seed === seed)
        .map((attempt) => [attempt.part, attempt]),
    );

  window.solarRecord = {
    all,
    byTime,
    latest,
    now,
    text: () => asText(all()),
    /** What is wrong with the storage, or an empty text. */
    warning: () => saveFailure || readFailure,

    /** Records an attempt unless it repeats the last one at the same part. */
    addIfChanged(attempt) {
      const last = latest(attempt.problem, attempt.seed).get(attempt.part);
      if (last?.answer !== attempt.answer || last.correct !== attempt.correct) add([attempt]);
    },

    /** Adds the attempts of a progress file, and counts them. If the file is refused, nothing changes. */
    merge(text) {
      const attempts = parse(text);
      const known = new Set(all().map(asLine));
      const added = attempts.filter((attempt) => !known.has(asLine(attempt)));
      add(added);
      return { total: attempts.length, added: added.length };
    },

    /** The next seed that has not been attempted. */
    unusedSeed(problem, after) {
      const attempts = all().filter((attempt) => attempt.problem === problem);
      const tried = new Set(attempts.map(({ seed }) => seed));
      let seed = (after ?? 0) + 1;
      while (tried.has(seed)) seed += 1;
      return seed;
    },

    /** Stores a reply of Python, so that it can be shown after a reload without Python. */
    storeView(name, view) {
      try {
        localStorage.setItem(VIEWS + name, JSON.stringify(view));
      } catch {
        // Python will calculate it again.
      }
    },

    storedView(name) {
      try {
        return JSON.parse(localStorage.getItem(VIEWS + name));
      } catch {
        return null;
      }
    },
  };

  // Another tab may add to the record, and so may a later page, from which the reader returns with the Back button.
  const changedElsewhere = () => dispatchEvent(new Event("solar-record-elsewhere"));
  addEventListener("storage", ({ key }) => (key === null || key.startsWith(ATTEMPTS)) && changedElsewhere());
  addEventListener("pageshow", ({ persisted }) => persisted && changedElsewhere());
}
