// What the scripts of a page share: its data, and the verdicts on answers that were worked out in advance (live.py).

const loads = new Map();

/** The data of one file, which is loaded once, as a script that calls solarData. */
function load(name) {
  if (!loads.has(name)) {
    const entry = {};
    entry.data = new Promise((resolve, reject) => {
      entry.resolve = resolve;
      add(document.head, "script", { src: `data/${name}.js` }).onerror = () => {
        loads.delete(name);
        reject(new Error(`data/${name}.js did not load`));
      };
    });
    loads.set(name, entry);
  }
  return loads.get(name).data;
}

window.solarData = (name, data) => loads.get(name).resolve(data);

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** Tell reading.js that a box has new content. */
function announce(box) {
  box.dispatchEvent(new Event("solar-shown", { bubbles: true }));
}

/** Sets up each box that matches the selector when it is about to be scrolled into view. */
function whenNear(selector, show) {
  const watcher = new IntersectionObserver(
    (entries) => {
      for (const { target: box } of entries.filter((entry) => entry.isIntersecting)) {
        watcher.unobserve(box);
        show(box).catch((error) => add(box, "p", { textContent: `${error.message}. Reload the page to try again.` }));
      }
    },
    { rootMargin: "600px" },
  );
  for (const box of document.querySelectorAll(selector)) watcher.observe(box);
}

window.solarSite = { add, load, announce, verdict, whenNear };

// Answer boxes

/** Keyboard forms of the typeset signs that a phone inserts, as in solarlib/quantities/parsing.py. */
const keyboardForm = (text) =>
  text
    .replace(/[−–—‒‐‑﹣－]/g, "-")
    .replace(/[º˚◦∘]/g, "°")
    .replace(/[′’‘´`ʼʹ＇]/g, "'")
    .replace(/[″”“ʺ＂]|''/g, '"');

/** The numbers that an answer may mean: none if it cannot be read, and two for a doubtful comma. */
function readings(typed, unit) {
  const plain = (text) => keyboardForm(text).normalize("NFKC").toLowerCase().replace(/[\s^]/g, "");
  let text = plain(typed);
  if (unit && text.endsWith(plain(unit))) text = text.slice(0, -plain(unit).length);
  const clock = unit === "h" && /^(\d\d?)(?:[:h]([0-5]\d?)(?:min)?|\.([0-5]\d)(?=[ap]))?(?:([ap])\.?m\.?)?$/.exec(text);
  if (clock) {
    const hours = clock[4] ? (clock[1] % 12) + (clock[4] === "p" ? 12 : 0) : Number(clock[1]);
    return [hours + (clock[2] ?? clock[3] ?? 0) / 60];
  }
  const angle = unit === "°" && /^([+-]?)(\d+)°([0-5]?\d(?:[.,]\d+)?)(?:'|'([0-5]?\d(?:[.,]\d+)?)"?)?$/.exec(text);
  if (angle) {
    const [degrees, minutes, seconds] = angle.slice(2).map((part = "0") => Number(part.replace(",", ".")));
    return [(angle[1] === "-" ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600)];
  }
  if (/\d\s+(?!\d{3}\b)\d/.test(typed) || !/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/.test(text)) return [];
  const decimal = Number(text.replace(",", "."));
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? [decimal, Number(text.replace(",", ""))] : [decimal];
}

const NO_KNOWN_MISTAKE = "None of the common mistakes gives that answer. Check each step of your calculation.";

/**
 * The verdict that was calculated in advance for an answer. It lacks `right` if the answer cannot be read.
 * `isKnown` says that the answer is either correct or the result of a common mistake.
 */
function verdict(typed, { unit, intervals }) {
  const numbers = readings(typed, unit);
  if (!numbers.length)
    return { text: `That answer cannot be read here. Type a plain number${unit ? `, in ${unit}` : ""}.` };
  const found = intervals.find(([low, high]) => numbers.some((number) => low <= number && number <= high));
  if (!found) return { right: false, text: `✗ Not correct yet. ${NO_KNOWN_MISTAKE}` };
  return { isKnown: true, right: Boolean(found[2]), text: `${found[2] ? "✓" : "✗"} ${found[3]}` };
}
