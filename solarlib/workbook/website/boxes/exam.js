// The mock exam. Python chooses the paper and marks it (problems/box_logic/exam.py), and this file only displays it.
// The answers are drafts in the record. The open paper and its results are stored, so a reload needs no Python.

for (const panel of document.querySelectorAll(".solar-exam")) {
  const { add, announce } = window.solarSite;
  const { addStep, button, showVerdict } = window.solarAnswers;
  const live = window.solarLive;
  const chooser = panel.querySelector("form");
  const sheet = add(panel, "div", { className: "solar-paper" });
  const chapterBoxes = [...chooser.querySelectorAll("[type=checkbox]")];
  const WITHOUT_PYTHON = "Your answers are kept, but the exam cannot be opened or marked without Python.";
  const UNMARKED = { submitted: undefined, results: undefined, report: undefined };
  const chooserNotices = new live.Notices(WITHOUT_PYTHON);
  const notices = new live.Notices(WITHOUT_PYTHON);
  let shown; // the exam that is on the page

  /** Prints the exam without the rest of the chapter. */
  const printSheet = () => {
    panel.classList.add("printed-alone");
    addEventListener("afterprint", () => panel.classList.remove("printed-alone"), { once: true });
    print();
  };

  /** `state` has the `choice` of paper and the `paper`, and later the `submitted` answers, `results` and `report`. */
  class Exam {
    constructor(state) {
      shown = this;
      this.state = state;
      const { paper } = state;
      live.savePending();
      sheet.replaceChildren();
      this.title = add(sheet, "h3", { textContent: paper.title, tabIndex: -1 });
      add(sheet, "p", { textContent: paper.instructions });
      const downloads = add(sheet, "p");
      button(downloads, "Printable paper", () => this.download(false));
      button(downloads, "Printable marking scheme", () => this.download(true));
      this.questions = paper.items.map((item, index) => this.addQuestion(item, index));
      if (!this.isAsSubmitted) this.state = { ...state, ...UNMARKED };
      const { results } = this.state;
      this.warning = add(sheet, "p", { role: "status", className: "wrong" });
      this.score = add(sheet, "div", { className: "solar-score", role: "status" });
      this.action = results
        ? button(sheet, "Change my answers", () => this.replace(UNMARKED))
        : button(sheet, "Submit the exam", () => this.submit());
      if (results) button(sheet, "Print my marked exam", printSheet);
      sheet.append(notices.element);
      if (results) this.showResults();
      announce(sheet);
    }

    ask(name, values, packages, beside = notices) {
      return beside.during(live.call(name, [this.state.choice, ...values], packages));
    }

    /** The results no longer apply if an answer has been changed since, for example in another tab. */
    get isAsSubmitted() {
      return JSON.stringify(this.typed()) === JSON.stringify(this.state.submitted);
    }

    /** Shows the answers that were given in another tab, so that they are the ones that will be marked. */
    restoreAnswers() {
      for (const { restore } of this.questions.flatMap(({ entries }) => entries)) restore();
      if (this.state.results && !this.isAsSubmitted) new Exam(this.state);
    }

    store(changes) {
      this.state = { ...this.state, ...changes };
      live.storeView("exam", this.state);
    }

    /** Draws the exam again, and keeps its button at the same place on the screen. */
    replace(changes) {
      const { top } = this.action.getBoundingClientRect();
      this.store(changes);
      const { action } = new Exam(this.state);
      scrollBy(0, action.getBoundingClientRect().top - top);
      action.focus({ preventScroll: true });
    }

    async download(isScheme) {
      const packages = isScheme ? [...new Set(this.state.paper.items.flatMap((item) => item.packages))] : [];
      const file = await this.ask("exam_file", [isScheme], packages, chooserNotices);
      if (file) live.download(file.name, file.content, "text/html");
    }

    addQuestion(item, index) {
      if (item.partHeading) add(sheet, "h4", { textContent: item.partHeading });
      if (item.partInstructions) add(sheet, "div", { innerHTML: item.partInstructions });
      const fieldset = add(add(sheet, "div", { className: "solar-question" }), "fieldset");
      add(add(fieldset, "legend"), "b", { textContent: item.heading });
      add(fieldset, "div", { innerHTML: item.html });
      const entries = item.entries.map((entry) => {
        const place = { problem: panel.dataset.draft, seed: this.state.choice.seed, part: entry.part };
        if (item.kind === "choice") return { key: entry.key, ...this.addLetters(fieldset, entry, place, index) };
        const row = item.kind === "written" ? this.addText(fieldset) : addStep(fieldset, entry.label);
        const restore = live.keepEntry(row.entry, place, notices);
        return { key: entry.key, result: row.result, restore, value: () => row.entry.value };
      });
      fieldset.onchange = () => {
        if (!this.state.results) notices.startPython();
        // A warning about the storage must be seen at once, so the notices follow the reader through the paper.
        if (window.solarRecord.warning()) fieldset.append(notices.element);
      };
      return { item, fieldset, entries };
    }

    addText(parent) {
      const placeholder = "Write your answer here or on paper.";
      return { entry: add(parent, "textarea", { rows: 4, ariaLabel: "Your answer", placeholder }) };
    }

    addLetters(parent, { letters }, place, index) {
      const row = add(parent, "div", { className: "solar-letters" });
      for (const value of letters) {
        const label = add(row, "label");
        const radio = add(label, "input", { type: "radio", name: `exam-${index}`, value });
        radio.onchange = () => notices.save({ ...place, answer: value, correct: false });
        label.append(value);
      }
      const restore = () => {
        const saved = live.savedAnswer(place);
        for (const radio of row.querySelectorAll("input")) radio.checked = radio.value === saved;
      };
      restore();
      return { result: add(parent, "p"), restore, value: () => row.querySelector(":checked")?.value ?? "" };
    }

    typed() {
      return this.questions.map(({ entries }) => Object.fromEntries(entries.map(({ key, value }) => [key, value()])));
    }

    /** The first press only warns if an answer is missing or cannot be read. */
    async submit() {
      if (this.isSubmitting) return;
      this.isSubmitting = true;
      this.action.after(notices.element);
      const warning = this.warning.textContent ? "" : await this.ask("exam_warning", [this.typed()]);
      if (warning) this.warning.textContent = warning;
      const submitted = this.typed();
      const results = warning === "" && (await this.ask("exam_results", [submitted]));
      this.isSubmitting = false;
      if (!results || shown !== this) return;
      for (const attempt of results.flatMap(({ attempts }) => attempts)) notices.save(attempt);
      this.replace({ submitted, results });
    }

    showResults() {
      this.marks = this.questions.map(({ item, fieldset, entries }, index) => {
        const result = this.state.results[index];
        for (const entry of fieldset.querySelectorAll("input")) {
          entry[entry.type === "radio" ? "disabled" : "readOnly"] = true;
        }
        if (result.points) return this.addAssessment(fieldset, item, result);
        for (const entry of entries) showVerdict(entry.result, result.verdicts[entry.key]);
        if (result.total) add(add(fieldset, "p"), "b", { textContent: result.total });
        this.addSolution(fieldset, item, index);
        return () => result.earned;
      });
      // A point may have been ticked after the stored report was calculated.
      if (String(this.state.report?.marks) === String(this.presentMarks())) this.showReport();
      else this.updateReport();
    }

    presentMarks() {
      return this.marks.map((marks) => marks());
    }

    /** Returns a function that gives the present marks. */
    addAssessment(parent, { id, seed }, { model, points }) {
      // As a paragraph, the whole of a long answer can be compared with the model answer, and printed.
      const entry = parent.querySelector("textarea");
      entry.hidden = true;
      const written = add(parent, "p", { className: "solar-written", hidden: !entry.value });
      add(written, "b", { textContent: "Your answer." });
      written.append(` ${entry.value}`);
      const assessment = add(parent, "div", { innerHTML: model });
      const ticks = points.map((innerHTML) => {
        const label = add(assessment, "label");
        const tick = add(label, "input", { type: "checkbox" });
        add(label, "span", { innerHTML });
        return tick;
      });
      const status = add(assessment, "p", { role: "status" });
      const { isSaved, save } = window.solarQuestions.selfAssessment(ticks, status, { problem: id, seed }, notices);
      if (!isSaved) save();
      assessment.onchange = () => this.updateReport();
      return () => ticks.filter(({ checked }) => checked).length;
    }

    addSolution(parent, { packages }, index) {
      const details = add(parent, "details");
      add(details, "summary", { textContent: "Solution" });
      const solution = add(details, "div");
      details.ontoggle = async () => {
        if (!details.open || solution.innerHTML) return;
        const own = new live.Notices("The solution cannot be shown without Python.");
        details.querySelector(".solar-notices")?.remove();
        details.append(own.element);
        live.showWorking(solution, (await this.ask("exam_solution", [index], packages, own)) ?? "");
      };
    }

    async updateReport() {
      const marks = this.presentMarks();
      if (window.solarPython.state !== "ready") this.score.replaceChildren(); // the old score would remain for long
      const report = await this.ask("exam_report", [marks]);
      if (shown !== this) return;
      this.store({ report: report && { ...report, marks } });
      if (report) this.showReport();
      else this.score.replaceChildren();
    }

    showReport() {
      const { score, remark, columns, rows } = this.state.report;
      this.score.replaceChildren();
      const summary = add(this.score, "p");
      add(summary, "b", { textContent: score });
      summary.append(` ${remark}`);
      const table = add(this.score, "table");
      const headings = table.createTHead().insertRow();
      for (const textContent of columns) add(headings, "th", { textContent });
      const body = table.createTBody();
      for (const [topic, marks, sections] of rows) {
        const row = body.insertRow();
        for (const textContent of [topic, marks]) add(row, "td", { textContent });
        const links = add(row, "td");
        for (const [textContent, address] of sections) {
          add(links, "a", { textContent, href: address.replace(".ipynb", ".html") });
        }
      }
      announce(this.score);
    }
  }

  const chosenChapters = () => chapterBoxes.filter(({ checked }) => checked).map(({ value }) => Number(value));
  chooser.onchange = () =>
    chapterBoxes[0].setCustomValidity(chosenChapters().length ? "" : "Choose at least one chapter.");
  chapterBoxes[0].oninvalid = () => chooser.querySelector("details").setAttribute("open", "");
  chooser.onsubmit = async (event) => {
    event.preventDefault();
    const choice = { seed: chooser.elements.paper.valueAsNumber, chapters: chosenChapters() };
    // The paper that is already open keeps its marks.
    if (JSON.stringify(choice) !== JSON.stringify(shown?.state.choice)) {
      const paper = await chooserNotices.during(live.call("exam_paper", [choice]));
      if (!paper) return;
      new Exam({ choice, paper }).store({});
    }
    shown.title.focus();
  };
  chooser.after(chooserNotices.element);
  addEventListener("solar-record-elsewhere", () => shown?.restoreAnswers());

  const stored = live.storedView("exam");
  const lastDraft = window.solarRecord.all().findLast(({ problem }) => problem === panel.dataset.draft);
  chooser.elements.paper.value = stored?.choice.seed ?? lastDraft?.seed ?? chooser.elements.paper.value;
  if (stored) {
    for (const box of chapterBoxes) box.checked = stored.choice.chapters.includes(Number(box.value));
    new Exam(stored);
  }
}
