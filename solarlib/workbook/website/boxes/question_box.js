// Choice questions and written questions. Their verdicts are in the page (fragments.html), so answering needs no
// Python. On a live page the attempts are recorded, and Python gives the order of the options in a new variant.

{
  const { add } = window.solarSite;
  const live = window.solarLive; // a plain export has neither of these two
  const record = window.solarRecord;
  const letterAt = (place) => String.fromCharCode("A".charCodeAt(0) + place);

  /** Makes the boxes for the marking points show their score, and restores them. `place` has the problem and seed. */
  const selfAssessment = (ticks, status, place, notices) => {
    const saved = record?.latest(place.problem, place.seed).get("a");
    const numbers = () => ticks.flatMap(({ checked }, index) => (checked ? [index + 1] : []));
    const showScore = () => {
      status.textContent = `Your self-assessment: ${numbers().length} of ${ticks.length} points.`;
    };
    const save = () => {
      showScore();
      notices?.save({ ...place, part: "a", answer: numbers().join(" "), correct: numbers().length === ticks.length });
    };
    for (const [index, tick] of ticks.entries()) {
      tick.checked = Boolean(saved?.answer.split(" ").includes(String(index + 1)));
      tick.onchange = save;
    }
    if (saved) showScore();
    else status.textContent = "";
    return { isSaved: Boolean(saved), save };
  };

  /** Asks Python for the order of the options in a variant, and stores it. */
  const prepareOrder = async (id, seed) => {
    const order = await live.callFor(id, "option_order", [seed]);
    live.storeView(`${id} ${seed}`, order);
    return order;
  };

  class QuestionBox {
    constructor(form) {
      const { question: id, seed } = form.dataset;
      Object.assign(this, { form, id, originalSeed: seed ? Number(seed) : null });
      this.originalOrder = JSON.parse(form.querySelector("[data-order]")?.dataset.order ?? "[]");
      this.options = [...form.querySelectorAll("[type=radio]")].map((radio, place) => {
        const label = radio.closest("label");
        return { radio, label, index: this.originalOrder[place], explanation: label.nextElementSibling };
      });
      form.onsubmit = (event) => {
        event.preventDefault();
        this.choose(this.options.findIndex(({ radio }) => radio.checked));
      };
      if (live) this.addTools();
      this.restore();
      addEventListener("solar-uploaded", () => this.restore());
      addEventListener("solar-record-elsewhere", () => this.restoreText?.());
    }

    addTools() {
      const fieldset = this.form.querySelector("fieldset");
      this.again = add(fieldset, "button", { type: "button", textContent: "Try again" });
      this.last = add(fieldset, "button", { type: "button", textContent: "Show my last attempt" });
      this.again.onclick = () => this.tryAgain();
      this.last.onclick = async () => {
        const { seed } = live.lastPractice(this.id);
        const order = await this.notices.during(prepareOrder(this.id, seed));
        if (order) this.show(seed, order);
      };
      this.notices = new live.Notices("You can still answer this question, but its options keep their order.");
      fieldset.append(this.notices.element);
    }

    /** The order of a variant, if it is known without Python. */
    knownOrder(seed) {
      if (seed === this.originalSeed || !this.options.length) return this.originalOrder;
      return live.storedView(`${this.id} ${seed}`);
    }

    restore() {
      const { seed } = live?.lastPractice(this.id) ?? { seed: this.originalSeed };
      const order = this.knownOrder(seed);
      this.show(order ? seed : this.originalSeed, order ?? this.originalOrder);
      if (live) this.last.hidden = Boolean(order);
    }

    show(seed, order) {
      live?.savePending();
      this.seed = seed;
      if (live) this.again.hidden = this.last.hidden = true;
      if (this.options.length) this.showChoice(order);
      else this.showWritten();
    }

    clearChoice() {
      for (const { radio, explanation } of this.options) [radio.checked, explanation.hidden] = [false, true];
    }

    showChoice(order) {
      this.options = order.map((wanted) => this.options.find(({ index }) => index === wanted));
      for (const [place, { label, explanation }] of this.options.entries()) {
        label.querySelector("b").textContent = `${letterAt(place)}.`;
        label.parentElement.append(label, explanation);
      }
      this.clearChoice();
      const saved = record?.latest(this.id, this.seed).get("a");
      const chosen = this.options.find((_, place) => letterAt(place) === saved?.answer);
      if (chosen) this.explain(chosen);
    }

    /** Explains the chosen option, and all the others too if it is the right one. */
    explain(chosen) {
      chosen.radio.checked = true;
      for (const { explanation } of this.options) {
        explanation.hidden = explanation !== chosen.explanation && chosen.explanation.className !== "right";
      }
      if (live) this.again.hidden = false;
    }

    choose(place) {
      const chosen = this.options[place];
      this.explain(chosen);
      const correct = chosen.explanation.className === "right";
      this.notices?.save({ problem: this.id, seed: this.seed, part: "a", answer: letterAt(place), correct });
    }

    showWritten() {
      const place = { problem: this.id, seed: this.seed };
      const model = this.form.querySelector("details");
      const ticks = [...model.querySelectorAll("[type=checkbox]")];
      const assessment = selfAssessment(ticks, model.querySelector("[role=status]"), place, this.notices);
      if (!live) return;
      this.restoreText = live.keepEntry(this.form.querySelector("textarea"), { ...place, part: "text" }, this.notices);
      model.open = assessment.isSaved;
      this.again.hidden = !assessment.isSaved;
      model.querySelector("summary").onclick = () => {
        if (!record.latest(this.id, this.seed).has("a")) assessment.save();
        this.again.hidden = false;
      };
    }

    async tryAgain() {
      const seed = record.unusedSeed(this.id, this.seed);
      this.clearChoice();
      const order = this.knownOrder(seed) ?? (await this.notices.during(prepareOrder(this.id, seed)));
      const isAnsweredMeanwhile = this.options.some(({ radio }) => radio.checked);
      if (!order || isAnsweredMeanwhile) return;
      const hadFocus = document.activeElement === this.again;
      this.show(seed, order);
      if (hadFocus) this.form.querySelector("textarea, input").focus({ preventScroll: true });
    }
  }

  for (const form of document.querySelectorAll("[data-question]")) new QuestionBox(form);

  window.solarQuestions = { prepareOrder, selfAssessment };
}
