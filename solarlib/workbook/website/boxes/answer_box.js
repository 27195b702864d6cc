// The answer box of a calculation. The export calculates a few variants with their verdicts in advance (live.py).
// On a live page Python checks the answers and makes further variants, and the attempts are recorded.

{
  const { add, announce, load, verdict: precomputedVerdict, whenNear } = window.solarSite;
  const live = window.solarLive; // a plain export has none of these three
  const python = window.solarPython;
  const record = window.solarRecord;
  const WITHOUT_PYTHON = "This box can still check plain numbers, for four variants of the problem.";

  const showVerdict = (element, { text, right } = { text: "" }) => {
    element.className = right === undefined ? "" : right ? "right" : "wrong";
    element.textContent = text;
  };

  const button = (parent, textContent, onclick) => add(parent, "button", { type: "button", textContent, onclick });

  // What is stored for a variant: its question, and the verdict on the last answer to each part.

  const storedVariant = (id, seed) => live.storedView(`${id} ${seed}`) ?? { verdicts: {} };
  const storeVariant = (id, seed, changes) =>
    live.storeView(`${id} ${seed}`, { ...storedVariant(id, seed), ...changes });
  const storeVerdict = ({ problem, seed, part, answer }, verdict) =>
    storeVariant(problem, seed, {
      verdicts: { ...storedVariant(problem, seed).verdicts, [part]: { answer, verdict } },
    });

  /** Asks Python for all that a box needs in order to show the recorded attempts at a variant. */
  const prepareVariant = async (id, seed) => {
    const question = await live.callFor(id, "variant", [seed]);
    storeVariant(id, seed, { question });
    for (const { part } of question.parts) {
      const attempt = record.latest(id, seed).get(part);
      if (attempt)
        storeVerdict(attempt, (await live.callFor(id, "check", [seed, part, attempt.answer])).verdictAfterReload);
    }
    return question;
  };

  // An answer that has no verdict yet is not in the record. It is stored apart, so that it returns after a reload.

  const uncheckedAnswers = (id) => live.storedView(`${id} unchecked`) ?? [];
  const dropUnchecked = ({ problem, seed, part, time }) => {
    const kept = uncheckedAnswers(problem).filter(
      (each) => each.seed !== seed || each.part !== part || each.time > time,
    );
    live.storeView(`${problem} unchecked`, kept);
  };
  const keepUnchecked = (given) => {
    dropUnchecked(given);
    live.storeView(`${given.problem} unchecked`, [...uncheckedAnswers(given.problem), given]);
  };

  /** The answers to a problem, whether checked or not, starting with the oldest. */
  const answersTo = (id) => (live ? [...uncheckedAnswers(id), ...live.practice(id)].sort(record.byTime) : []);

  /** The verdict in the record is not shown by itself, since the problem may have been changed after the attempt. */
  const restoredVerdict = ({ problem, seed, answer, correct }, part) => {
    if (correct === undefined) return { text: "This answer has not been checked yet. Press Check." };
    const stored = storedVariant(problem, seed).verdicts[part.part];
    if (stored?.answer === answer) return stored.verdict;
    const precomputed = part.intervals && precomputedVerdict(answer, part);
    if (precomputed?.right === correct) return precomputed;
    return {
      text: `This answer was recorded as ${correct ? "correct" : "not correct"}. Press Check to see the feedback.`,
    };
  };

  /** One variant in a box. A reply that arrives after the box has changed its variant therefore has no effect. */
  class Variant {
    constructor(box, view) {
      const answers = answersTo(view.id).filter(
        ({ seed, part }) => seed === view.seed && view.parts.some((each) => each.part === part),
      );
      Object.assign(this, { view, notices: box.notices, lastPart: (answers.at(-1) ?? view.parts[0]).part });
      this.lastGiven = Object.fromEntries(answers.map((given) => [given.part, given])); // by the part
      const { element } = box;
      element.innerHTML = view.heading;
      add(element, "p", { innerHTML: view.statement });
      for (const part of view.parts) this.addPart(element, part);
      if (view.note) add(element, "p", { className: "remark", textContent: view.note });
      this.steps = add(element, "div");
      this.hints = add(element, "div");
      this.tools = add(element, "p");
      button(this.tools, "Hint", ({ target }) => this.showHint(target));
      if (live) button(this.tools, "Check my steps", () => this.offerSteps(this.lastPart));
      button(this.tools, "Show the solution", ({ target }) => this.toggleSolution(target));
      this.otherNumbers = button(this.tools, "Other numbers", () => box.showNext());
      if (live && view.seed !== box.original.seed) button(this.tools, "Original numbers", () => box.show(box.original));
      if (live) element.append(this.notices.element);
      this.solution = add(element, "div");
      announce(element);
    }

    ask(name, values = [], packages = []) {
      return this.notices.during(live.callFor(this.view.id, name, [this.view.seed, ...values], packages));
    }

    addPart(parent, part) {
      const form = add(parent, "form");
      const label = add(form, "label", { innerHTML: `${part.question} ` });
      const entry = add(label, "input", { autocomplete: "off", autocapitalize: "off", maxLength: 200 });
      add(form, "button", { textContent: "Check" });
      const feedback = add(form, "p", { role: "status" });
      const saved = this.lastGiven[part.part];
      if (saved) {
        entry.value = saved.answer;
        showVerdict(feedback, restoredVerdict(saved, part));
      }
      entry.oninput = () => {
        if (feedback.className === "right") showVerdict(feedback); // the explanation of a mistake is still useful
        this.notices?.startPython();
      };
      form.onsubmit = (event) => {
        event.preventDefault();
        if (live) this.check(part, entry.value.trim(), feedback);
        else showVerdict(feedback, precomputedVerdict(entry.value, part));
      };
    }

    save(attempt, verdict) {
      this.notices.save(attempt);
      storeVerdict(attempt, verdict);
      dropUnchecked(attempt);
    }

    /** An attempt has the time at which it was given, so the record is in order even if Python replies much later. */
    async check(part, answer, feedback) {
      const given = { problem: this.view.id, seed: this.view.seed, part: part.part, answer, time: record.now() };
      this.lastPart = part.part;
      this.lastGiven[part.part] = given;
      if (answer) keepUnchecked(given);
      const precomputed = part.intervals && precomputedVerdict(answer, part);
      const savePrecomputed = () => {
        if (precomputed?.right !== undefined) this.save({ ...given, correct: precomputed.right }, precomputed);
      };

      // A correct answer or a common mistake is reported at once. The record of a mistake needs its cause from Python.
      if (python.state === "ready") showVerdict(feedback);
      else if (precomputed?.isKnown) showVerdict(feedback, precomputed);
      else showVerdict(feedback, { text: "Your answer will be checked when Python has loaded." });
      if (python.state !== "ready" && precomputed?.right) savePrecomputed();

      addEventListener("pagehide", savePrecomputed); // the reader may leave before Python replies
      const reply = await this.ask("check", [part.part, answer]);
      removeEventListener("pagehide", savePrecomputed);
      if (!reply) savePrecomputed();
      else if (reply.attempt) this.save({ ...reply.attempt, time: given.time }, reply.verdictAfterReload);

      if (record.warning()) feedback.after(this.notices.element); // below the steps, it might not be seen
      if (this.lastGiven[part.part] !== given) return; // the reader has given another answer since
      showVerdict(
        feedback,
        reply?.verdict ?? precomputed ?? { text: "This variant cannot be checked without Python." },
      );
      if (reply?.opensSteps) this.offerSteps(part.part);
    }

    async showHint(self) {
      const hints = this.view.hints ?? (await this.ask("hints"));
      const count = this.hints.children.length;
      if (!hints || count === hints.length) return;
      add(this.hints, "p", { innerHTML: `<i>Hint ${count + 1}.</i> ${hints[count]}` });
      self.disabled = count + 1 === hints.length;
      announce(this.hints);
    }

    async toggleSolution(self) {
      if (this.solution.innerHTML) this.solution.replaceChildren();
      else if (this.view.solution) {
        this.solution.innerHTML = this.view.solution;
        announce(this.solution);
      } else {
        const packages = await this.ask("solution_packages");
        live.showWorking(this.solution, (packages && (await this.ask("solution", [], packages))) ?? "");
      }
      self.textContent = `${this.solution.innerHTML ? "Hide" : "Show"} the solution`;
    }

    typedSteps() {
      return Object.fromEntries([...this.steps.querySelectorAll("input")].map(({ name, value }) => [name, value]));
    }

    /** Shows boxes for the steps of one part. Values that were already entered are kept. */
    async offerSteps(part) {
      const reply = await this.ask("steps", [part]);
      if (!reply || this.steps.dataset.part === part) return;
      const typed = this.typedSteps();
      this.steps.dataset.part = part;
      this.steps.replaceChildren();
      const form = add(this.steps, "form", { className: "solar-steps" });
      add(add(form, "p"), "b", { textContent: `Check my steps: part (${part})` });
      add(form, "p", { textContent: reply.instructions });
      const marks = {};
      for (const [name, [label, unit]] of Object.entries(reply.boxes)) {
        const { entry, result } = addStep(form, label);
        Object.assign(entry, { name, placeholder: unit, value: typed[name] ?? "" });
        marks[name] = result;
      }
      add(form, "button", { textContent: "Check these steps" });
      const feedback = add(form, "p", { role: "status" });
      form.onsubmit = async (event) => {
        event.preventDefault();
        const checked = await this.ask("check_steps", [part, this.typedSteps()]);
        showVerdict(feedback, checked?.verdict);
        for (const [name, mark] of Object.entries(marks)) mark.textContent = checked?.marks[name] ?? "";
      };
    }
  }

  /** A row with a label, which is HTML, an entry, and a place for the result. */
  const addStep = (parent, label) => {
    const row = add(parent, "div", { className: "solar-step" });
    const labelled = add(row, "label");
    add(labelled, "span", { innerHTML: label });
    const entry = add(labelled, "input", { autocomplete: "off", autocapitalize: "off", maxLength: 200 });
    return { entry, result: add(row, "span") };
  };

  class AnswerBox {
    constructor(element, precomputed) {
      Object.assign(this, { element, precomputed, original: precomputed[0], id: precomputed[0].id });
      this.notices = live && new live.Notices(WITHOUT_PYTHON);
      this.restore();
      addEventListener(
        "solar-uploaded",
        () => answersTo(this.id).at(-1)?.time !== this.restored?.time && this.restore(),
      );
    }

    /** A variant that can be shown without Python. */
    known(seed) {
      return this.precomputed.find((view) => view.seed === seed) ?? storedVariant(this.id, seed).question;
    }

    /** Shows the variant of the last attempt. */
    restore() {
      this.restored = answersTo(this.id).at(-1);
      const view = this.restored ? this.known(this.restored.seed) : this.original;
      this.show(view ?? this.original);
      if (view) return;
      const { seed } = this.restored;
      const which = seed === null ? "the original numbers" : `variant ${seed}`;
      button(this.shown.tools, `Show my last attempt (${which})`, () => this.showSeed(seed));
    }

    show(view) {
      const hadFocus = this.element.contains(document.activeElement);
      this.shown = new Variant(this, view);
      if (hadFocus) this.shown.otherNumbers.focus({ preventScroll: true });
    }

    /** Returns false if Python was needed and could not make the variant. */
    async showSeed(seed) {
      const before = this.shown;
      const view = this.known(seed) ?? (await this.notices.during(prepareVariant(this.id, seed)));
      if (view && this.shown === before) this.show(view);
      return Boolean(view);
    }

    async showNext() {
      const { view } = this.shown;
      if (live) this.notices.startPython();
      if (live && python.state !== "failed" && (await this.showSeed(record.unusedSeed(this.id, view.seed)))) return;
      this.show(this.precomputed[(this.precomputed.indexOf(view) + 1) % this.precomputed.length]);
    }
  }

  whenNear("[data-problem]", async (element) => new AnswerBox(element, await load(element.dataset.problem)));

  window.solarAnswers = { addStep, button, prepareVariant, showVerdict };
}
