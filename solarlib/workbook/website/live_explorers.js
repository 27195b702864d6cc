// On a live site, an explorer has all the controls that it has in Jupyter, and they combine. This script holds the
// setting, and Python (solarlib/explore/page_logic.py) draws it. Python starts at the first use of a control.

{
  const { add, Explorer } = window.solarSite;
  const python = window.solarPython;
  const LOADING =
    "Python is loading (about 20 MB on the first visit). Your settings are kept. Until Python is ready, the " +
    "picture shows the nearest setting that was calculated in advance.";
  const PREPARING = "This explorer is being prepared. Your settings are kept.";
  const STALLED = "Python is taking a long time to load. Check your internet connection. Your settings are kept.";
  const failure = (cause) =>
    `Python could not be loaded (${cause}). Without it, moving one slider returns the others to their starting ` +
    "values, and you cannot choose a place, keep a curve or save the picture.";

  class LiveExplorer extends Explorer {
    state = "unused"; // and later "loading", "ready" or "failed"
    cause = "";
    kept = null; // the setting of the dashed curves
    edition = 1; // it increases when the frames drawn so far no longer hold; the exported frames have edition 0
    wanted = null; // the setting whose frame is wanted next
    sweep = null; // the frames that are wanted along the control in use
    drawing = false;

    constructor(box, data) {
      super(box, data);
      this.panel = data.panel;
      this.needPython = []; // the controls that are disabled if it cannot be loaded
      this.allStops = this.controls.map(({ count }) => [...Array(count).keys()]);
      if (this.panel.places.length) this.addPlaceMenu();
      for (const [number, { menu, play }] of this.controls.entries()) {
        if (!menu) this.allowTyping(number);
        if (play) this.addPlayButton(number, play);
      }
      this.addTools();
      python.listen(() => this.followPython());
      this.stopPlayingOutOfView();
    }

    // The controls

    addPlaceMenu() {
      const { place, elsewhere, places } = this.panel;
      const label = add(this.grid, "label", { className: "solar-control" });
      this.grid.prepend(label);
      add(label, "span", { textContent: place });
      this.placeMenu = add(label, "select");
      this.placeMenu.append(new Option(elsewhere, ""), ...places.map(([name]) => new Option(name)));
      this.placeMenu.onchange = () => {
        const [, stops] = places.find(([name]) => name === this.placeMenu.value) ?? [];
        if (stops) this.change(stops, Number(Object.keys(stops)[0]));
      };
      this.needPython.push(this.placeMenu);
    }

    /** A click on the value of a slider, or Enter on the slider, opens a box in which to type a value. */
    allowTyping(number) {
      const { label, input, output } = this.rows[number];
      const open = (event) => {
        event.preventDefault();
        const entry = Object.assign(document.createElement("input"), { className: "solar-typed", value: output.value });
        Object.assign(entry, { ariaLabel: `Value of ${this.controls[number].label}`, autocomplete: "off" });
        const before = output.value;
        entry.onblur = () => {
          entry.onblur = null;
          entry.remove();
          output.hidden = false;
          if (entry.value.trim() && entry.value !== before) this.setTyped(number, entry.value.trim());
        };
        entry.onkeydown = (press) => {
          if (press.key === "Escape") entry.value = before;
          if (press.key === "Escape" || press.key === "Enter") input.focus();
        };
        output.hidden = true;
        label.after(entry);
        entry.focus();
        entry.select();
      };
      Object.assign(output, { className: "solar-typable", title: "Click to type a value", onclick: open });
      input.onkeydown = (event) => {
        if (event.key === "Enter") open(event);
      };
    }

    async setTyped(number, text) {
      const exact = this.allStops[number].find((stop) => this.readout(number, stop) === text.replace("-", "−"));
      if (exact !== undefined) return this.move(number, exact);
      const before = this.stops[number];
      const reply = await this.callOnceLoaded("typed_stop", number, text);
      if (!reply) this.result.textContent = `“${text}” cannot be read without Python. Use the slider.`;
      else if (reply.message) this.result.textContent = reply.message;
      else if (this.stops[number] === before) this.move(number, reply.stop);
    }

    addPlayButton(number, title) {
      const button = add(this.rows[number].row, "button", { className: "solar-play", title, ariaPressed: false });
      add(button, "span", { textContent: title });
      button.dataset.control = number; // screen.js then asks for the frames along this slider
      button.onclick = () => {
        const wasPlaying = this.playing?.button === button;
        this.stopPlaying();
        if (wasPlaying) return;
        const step = () => {
          const positions = this.positions(number);
          this.move(number, positions.find((stop) => stop > this.stops[number]) ?? positions[0]);
        };
        button.ariaPressed = true;
        this.playing = { button, timer: setInterval(step, this.panel.playInterval) };
      };
    }

    stopPlaying() {
      if (!this.playing) return;
      clearInterval(this.playing.timer);
      this.playing.button.ariaPressed = false;
      this.playing = null;
    }

    /** An explorer that continued to play out of view would delay the one that the reader uses next. */
    stopPlayingOutOfView() {
      const check = (changes) => {
        if (!changes.at(-1).isIntersecting) this.stopPlaying();
      };
      new IntersectionObserver(check, { rootMargin: "-10% 0px 0px" }).observe(this.box); // the bar covers the top
    }

    addTools() {
      const tools = add(this.box, "div", { className: "solar-tools" });
      const button = (textContent, onclick) => add(tools, "button", { textContent, onclick });
      this.needPython.push(button(this.panel.keep, () => this.keep(this.stops)));
      button(this.panel.reset, () => this.reset());
      for (const file of this.panel.files) this.needPython.push(button(file.button, () => this.save(file)));
      this.result = add(tools, "span", { role: "status" });
      this.notice = add(this.box, "div", { className: "solar-loading" });
      this.noticeText = add(this.notice, "span", { role: "status" });
      this.progress = add(this.notice, "progress", { ariaLabel: "Download of Python", hidden: true });
      this.retryButton = add(this.notice, "button", { textContent: "Try again", hidden: true });
      this.retryButton.onclick = () => {
        python.retry();
        if (this.state === "failed") this.load();
      };
    }

    positions(number) {
      return this.state === "failed" ? super.positions(number) : this.allStops[number];
    }

    nearestPosition(number, stop) {
      return this.state === "failed" ? super.nearestPosition(number, stop) : stop;
    }

    showControls() {
      super.showControls();
      if (!this.placeMenu) return;
      const stops = this.stops;
      const here = this.panel.places
        .filter(([, needed]) => Object.entries(needed).every(([number, stop]) => stops[number] === stop))
        .map(([name]) => name);
      if (!here.includes(this.placeMenu.value)) this.placeMenu.value = here[0] ?? "";
    }

    // What the reader does

    move(number, stop) {
      if (this.state === "failed") super.move(number, stop);
      else this.change(this.controls[number].sets?.[stop] ?? { [number]: stop }, number);
    }

    /** Sets some controls, whose stops are given by their numbers, and leaves the others as they are. */
    change(stops, lastMoved = this.lastMoved) {
      this.lastMoved = lastMoved;
      this.result.replaceChildren();
      this.setStops(Object.assign(this.stops, stops));
      if (this.state === "unused") this.load();
    }

    keep(setting, stops = {}) {
      this.kept = setting;
      this.edition += 1;
      this.sweep = null;
      this.change(stops);
      this.drawAt(this.stops);
    }

    reset() {
      this.stopPlaying();
      this.keep(null, this.data.start);
    }

    async save({ format, name, type }) {
      const content = await this.callOnceLoaded("picture_file", this.kept, this.stops, format);
      if (!content) return;
      URL.revokeObjectURL(this.fileAddress);
      this.fileAddress = URL.createObjectURL(new Blob([Explorer.bytes(content)], { type }));
      this.result.replaceChildren();
      // The link remains, because some browsers refuse a download that does not follow a click at once.
      add(this.result, "a", { href: this.fileAddress, download: name, textContent: `Download ${name}` }).click();
    }

    // Python

    /** The result of a function of page_logic.py, or undefined after a failure, which the notice then explains. */
    call(name, ...values) {
      return python
        .call(`solarlib.explore.page_logic.${name}`, [this.panel.identity, ...values], ["matplotlib"])
        .catch((error) => this.fail(error.message));
    }

    callOnceLoaded(name, ...values) {
      if (this.state === "unused") this.load();
      return this.call(name, ...values);
    }

    async load() {
      this.setState("loading");
      const background = await this.call("background");
      if (!background) return;
      this.setState("ready");
      this.screen.state.stage = { ...this.data.stage, background };
      this.screen.listeners["change:stage"]();
      this.drawAt(this.stops);
    }

    answerScreen(message) {
      if (this.state !== "ready") super.answerScreen(message);
      else if ("along" in message) this.drawAlong(message);
      else this.drawAt(message.at);
    }

    drawAt(setting) {
      this.wanted = setting;
      this.draw();
    }

    drawAlong({ at, along, have }) {
      this.sweep = along === null ? null : { along, have, previous: at[along] };
      this.draw();
    }

    /** Python has one request at a time, and a later request replaces one that waits, so that a fast drag leaves no queue. */
    async draw() {
      if (this.drawing) return;
      this.drawing = true;
      while (this.state === "ready" && (this.wanted || this.sweep)) {
        const frames = await (this.wanted ? this.oneFrame(this.wanted) : this.nextBatch(this.sweep));
        if (frames) this.sendToScreen(frames);
      }
      this.drawing = false;
    }

    oneFrame(setting) {
      this.wanted = null;
      return this.call("frame", this.kept, setting, this.edition);
    }

    async nextBatch(sweep) {
      const at = this.stops;
      const batch = await this.call("frames_along", this.kept, at, this.edition, sweep);
      sweep.previous = at[sweep.along];
      if (batch?.stops.length) sweep.have.push(...batch.stops);
      else if (this.sweep === sweep) this.sweep = null;
      return batch?.frames;
    }

    /** Returns to the exported frames, at the setting that is nearest to the reader's last move. */
    fail(cause) {
      if (this.state === "failed") return;
      const wasReady = this.state === "ready";
      Object.assign(this, { cause, kept: null });
      this.setState("failed");
      this.move(this.lastMoved, this.stops[this.lastMoved]);
      if (wasReady) this.show();
    }

    followPython() {
      if (this.state === "failed" && python.state === "loading") this.load();
      else this.showNotice();
    }

    setState(state) {
      this.state = state;
      this.box.dataset.python = state;
      for (const control of this.needPython) control.disabled = state === "failed";
      this.showControls();
      this.showNotice();
    }

    showNotice() {
      const stalled = this.state === "loading" && python.stalled;
      const waiting = document.querySelector("[data-python=ready]") ? PREPARING : LOADING; // one download serves all
      const text = { loading: stalled ? STALLED : waiting, failed: failure(this.cause) }[this.state] ?? "";
      if (this.noticeText.textContent !== text) this.noticeText.textContent = text;
      this.progress.hidden = this.state !== "loading";
      if (python.state === "loading") this.progress.value = python.progress;
      else this.progress.removeAttribute("value");
      this.retryButton.hidden = !stalled && this.state !== "failed";
    }
  }

  window.solarSite.LiveExplorer = LiveExplorer;
}
