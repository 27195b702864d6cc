// An explorer's sliders and menus, with frames that were worked out in advance (live.py) along one control at a time.
// A setting is a list of stops, one for each control. live_explorers.js adds what needs Python.

{
  const { add, load, announce } = window.solarSite;

  /** As much of a widget's model as screen.js uses. */
  class Model {
    constructor(state) {
      Object.assign(this, { state, listeners: {} });
    }

    get(key) {
      return this.state[key];
    }

    on(event, listener) {
      this.listeners[event] = listener;
    }

    off(event) {
      delete this.listeners[event];
    }

    save_changes() {}
  }

  class Explorer {
    static bytes(base64) {
      return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    }

    constructor(box, data) {
      Object.assign(this, { box, data, controls: data.stage.controls, lastMoved: 0 });
      this.models = data.start.map((index, number) =>
        Object.assign(new Model({ index }), { set: (_, stop) => this.move(number, stop) }),
      );
      this.grid = add(box, "div", { className: "solar-controls" });
      this.rows = this.controls.map((control, number) => this.addRow(control, number));
      this.screenElement = add(box, "div");
    }

    get stops() {
      return this.models.map((model) => model.get("index"));
    }

    addRow({ label: text, menu, readouts }, number) {
      const row = add(this.grid, "div", { className: "solar-row" });
      const label = add(row, "label", { className: `solar-control solar-control-${number}` });
      add(label, "span", { textContent: text });
      const input = add(label, ...(menu ? ["select"] : ["input", { type: "range" }]));
      if (menu) input.append(...readouts.map((option, stop) => new Option(option, stop)));
      input.oninput = () => this.move(number, this.positions(number)[Number(input.value)]);
      // A screen reader takes the value from the slider, so the read-out is no part of its name.
      return { row, label, input, output: add(label, "output", { hidden: menu, ariaHidden: true }) };
    }

    /** The stop at each position of a control. */
    positions(number) {
      return this.controls[number].settings.map((at) => at[number]);
    }

    nearestPosition(number, stop) {
      const gaps = this.positions(number).map((each) => Math.abs(each - stop));
      return gaps.indexOf(Math.min(...gaps));
    }

    readout(number, stop) {
      const { readouts, low, step } = this.controls[number];
      return readouts?.[stop] ?? String(Number((low + stop * step).toFixed(9))).replace("-", "−");
    }

    /** The reader has moved a control. The others return to their starting values. */
    move(number, stop) {
      this.lastMoved = number;
      this.setStops(this.controls[number].settings[this.nearestPosition(number, stop)]);
    }

    setStops(stops) {
      for (const [number, stop] of stops.entries()) this.models[number].state.index = stop;
      this.showControls();
      this.models[this.lastMoved].listeners["change:index"]?.();
    }

    showControls() {
      for (const [number, stop] of this.stops.entries()) {
        const { input, output } = this.rows[number];
        const text = this.readout(number, stop);
        if (!this.controls[number].menu) input.max = this.positions(number).length - 1;
        if (!this.controls[number].menu) input.ariaValueText = text;
        input.value = this.nearestPosition(number, stop);
        if (output.value !== text) output.value = text;
      }
    }

    sendToScreen(base64) {
      return this.screen.listeners["msg:custom"]({}, [Explorer.bytes(base64)]);
    }

    /** screen.js asks for the frames `along` a control, or for the frame at the present setting. */
    async answerScreen({ along = this.lastMoved }) {
      if (along !== null) this.sendToScreen(await load(`${this.box.dataset.explorer}-${along}`));
    }

    /** Shows the controls and the exported picture, in place of any picture that is shown already. */
    async show() {
      this.closeScreen?.();
      this.screenElement.replaceChildren();
      this.showControls();
      this.screen = new Model({ stage: this.data.stage, first: Explorer.bytes(this.data.first) });
      this.screen.widget_manager = { get_model: (number) => this.models[number] };
      this.screen.send = (message) => this.answerScreen(message);
      this.closeScreen = await window.solarScreen.render({ model: this.screen, el: this.screenElement });
      announce(this.box);
    }
  }

  window.solarSite.Explorer = Explorer;

  // By then, live_explorers.js has run if the site has it.
  addEventListener("DOMContentLoaded", () =>
    window.solarSite.whenNear("[data-explorer]", async (box) => {
      const Kind = window.solarSite.LiveExplorer ?? Explorer;
      await new Kind(box, await load(box.dataset.explorer)).show();
    }),
  );
}
