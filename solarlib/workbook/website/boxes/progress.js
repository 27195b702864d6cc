// The reader's record: the list of attempts, the progress report, and the download and upload of the record.

for (const panel of document.querySelectorAll(".solar-progress")) {
  const { add, announce, load } = window.solarSite;
  const live = window.solarLive;
  const record = window.solarRecord;
  const LISTED_AT_FIRST = 20; // attempts
  const MOST_BYTES = 20e6; // of an uploaded file
  const part = (name) => panel.querySelector(`[data-part=${name}]`);
  const notices = new live.Notices("You can still see your attempts, and download or upload your record.");
  const counted = (count) => `${count} ${count === 1 ? "attempt" : "attempts"}`;
  let listed = LISTED_AT_FIRST;

  const taskOf = ({ tasks }, id) => (Object.hasOwn(tasks, id) ? tasks[id] : undefined);

  const addRow = (course, attempt) => {
    const { problem, seed, answer, correct, time } = attempt;
    const task = taskOf(course, problem);
    const isDraft = problem === course.draft;
    const row = part("rows").insertRow();
    const name = add(row, "td");
    if (isDraft) name.textContent = `Mock exam ${seed}`;
    else
      add(name, task ? "a" : "span", task ? { href: task.address, textContent: task.title } : { textContent: problem });
    const date = new Date(time);
    const details = [
      task?.kind === "calculation" && `part (${attempt.part})`,
      !isDraft && seed !== null && (live.examOf(seed) ? `mock exam ${live.examOf(seed)}` : `variant ${seed}`),
      Number.isNaN(date.getTime()) ? time : date.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }),
    ];
    add(name, "small", { textContent: details.filter(Boolean).join("; ") });
    const isAssessed = task?.kind === "written" && attempt.part !== "text";
    add(row, "td", { textContent: isAssessed ? `Points ticked: ${answer || "none"}` : answer });
    if (isDraft || attempt.part === "text") add(row, "td", { textContent: "Saved" });
    else if (correct) add(row, "td", { className: "right", textContent: "✓ Correct" });
    else add(row, "td", { className: "wrong", textContent: isAssessed ? "Incomplete" : "✗ Not correct" });
  };

  const showAttempts = async () => {
    const { length } = record.all();
    part("count").textContent = length ? `Your record has ${counted(length)}.` : "Your record has no attempts yet.";
    part("list").hidden = !length;
    part("more").hidden = length <= listed;
    notices.showStorage();
    notices.download.hidden = true; // this panel has its own button
    if (!length || !part("list").open) return;
    const course = await load("course");
    part("rows").replaceChildren();
    for (const attempt of record.all().slice(-listed).reverse()) addRow(course, attempt);
  };

  const showReport = async () => {
    const request = load("course").then(({ tasks, tables }) => {
      const addresses = Object.fromEntries(Object.entries(tasks).map(([id, { address }]) => [id, address]));
      return live.call("progress", [record.all(), Object.values(tables), addresses]);
    });
    const paragraphs = (await notices.during(request)) ?? [];
    part("report").replaceChildren();
    for (const innerHTML of paragraphs) add(part("report"), "div", { innerHTML });
    announce(part("report"));
  };

  /** Stores the variant of each last attempt, so that its box can show it on any page without Python. */
  const prepareBoxes = async () => {
    const course = await load("course");
    const preparations = {
      calculation: window.solarAnswers.prepareVariant,
      choice: window.solarQuestions.prepareOrder,
    };
    for (const [id, { kind }] of Object.entries(course.tasks)) {
      const last = live.lastPractice(id);
      if (last && preparations[kind]) await notices.during(preparations[kind](id, last.seed));
    }
  };

  const upload = async (file) => {
    const outcome = part("outcome");
    try {
      if (file.size > MOST_BYTES) throw new Error("it is larger than 20 MB, so it is not a progress file");
      const { total, added } = record.merge(await file.text());
      const text = `That file has ${counted(total)}, of which ${added} ${added === 1 ? "was" : "were"} new to your record.`;
      window.solarAnswers.showVerdict(outcome, { right: true, text });
    } catch (error) {
      const text = `That file was not accepted, because ${error.message}. Your record has not changed.`;
      window.solarAnswers.showVerdict(outcome, { right: false, text });
      return;
    }
    await showReport();
    await prepareBoxes();
    dispatchEvent(new Event("solar-uploaded"));
  };

  part("outcome").after(notices.element);
  part("show").onclick = showReport;
  part("download").onclick = live.downloadRecord;
  part("upload").onclick = () => part("file").click();
  part("file").onchange = ({ target }) => {
    if (target.files.length) upload(target.files[0]);
    target.value = ""; // so that the same file can be chosen again
  };
  part("list").ontoggle = showAttempts;
  part("more").onclick = () => {
    listed *= 5;
    showAttempts();
  };
  for (const event of ["solar-record", "solar-record-elsewhere"]) addEventListener(event, showAttempts);
  showAttempts();
}
