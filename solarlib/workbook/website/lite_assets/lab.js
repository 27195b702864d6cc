// The workbook's additions to the page of JupyterLite.

const WIDGET = "application/vnd.jupyter.widget-view+json";
const KERNEL_AT_WORK = ["initializing", "connecting", "unknown", "starting", "restarting", "busy"];

/** As in saving.py: a widget ends with its kernel, so only its still picture is saved. */
function keepStills(contents) {
  const save = contents.save.bind(contents);
  contents.save = (path, model) => {
    if (model?.type !== "notebook" || !model.content?.cells) return save(path, model);
    const content = structuredClone(model.content);
    for (const output of content.cells.flatMap((cell) => cell.outputs ?? [])) {
      if (output.metadata?.solarlib_still) delete output.data[WIDGET];
    }
    return save(path, { ...model, content });
  };
}

/** JupyterLab marks a document as saved even if it changed during the save. Such a change must be saved again. */
function keepChangesDuringSave({ context }) {
  let changed = false;
  context?.model.contentChanged.connect(() => {
    changed = true;
  });
  context?.saveState.connect((_, state) => {
    if (state === "started") changed = false;
    if (state === "completed" && changed) context.model.dirty = true;
  });
}

/** JupyterLab's own command moves to the end of the notebook. This one stays at the reader's place. */
function addRunAll({ commands, shell }) {
  commands.addCommand("workbook:run-all", {
    label: "Run All Cells",
    execute: async () => {
      const { content: notebook, context, sessionContext } = shell.currentWidget;
      await Promise.all([context.ready, sessionContext.ready]); // the button is shown before there are cells to run
      const place = notebook.activeCellIndex;
      // If it scrolled to the end and back at once, the notebook would stop drawing cells as the reader scrolls.
      notebook.scrollToItem = async () => {};
      const running = commands.execute("notebook:run-all-cells");
      notebook.activeCellIndex = place;
      delete notebook.scrollToItem;
      return running;
    },
  });
}

/**
 * JupyterLab draws the cells outside the window whenever the page is idle, which takes several seconds in a long chapter.
 * Here the kernel needs the same processor, so that work waits while the kernel is starting or running a cell.
 */
function givePriorityToKernel({ content: notebook, sessionContext }) {
  if (!notebook?._runOnIdleTime) return;
  const drawCells = notebook._runOnIdleTime.bind(notebook);
  notebook._runOnIdleTime = (milliseconds) => {
    if (notebook.isDisposed) return;
    if (!KERNEL_AT_WORK.includes(sessionContext.kernelDisplayStatus)) return drawCells(milliseconds);
    setTimeout(() => notebook._scheduleCellRenderOnIdle(), 1000);
  };
}

/** A theme that was chosen on the site is applied once, so that JupyterLite's own menu can still change it. */
async function followTheme(app) {
  const choice = localStorage.getItem("solar-theme");
  const theme = { light: "JupyterLab Light", dark: "JupyterLab Dark" }[choice];
  if (!theme || localStorage.getItem("solar-lite-theme") === choice) return;
  // While the theme follows the system, the first call only ends that setting.
  await app.commands.execute("apputils:change-theme", { theme });
  await app.commands.execute("apputils:change-theme", { theme });
  localStorage.setItem("solar-lite-theme", choice);
}

/** The file browser would fill the screen. It opens with each notebook, so it is closed until the reader's first tap. */
function fitToPhone(shell) {
  const close = () => shell.leftCollapsed || shell.collapseLeft();
  close();
  shell.layoutModified.connect(close);
  addEventListener("pointerdown", () => shell.layoutModified.disconnect(close), { once: true, capture: true });
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = ".jp-InputPrompt, .jp-OutputPrompt { width: 1.5em !important; font-size: 0 !important }";
}

async function extendJupyterLite() {
  const path = new URLSearchParams(location.search).get("path");
  while (!window.jupyterapp) await new Promise((resolve) => setTimeout(resolve, 50));
  const app = window.jupyterapp;
  keepStills(app.serviceManager.contents);
  addRunAll(app);
  const extended = new WeakSet();
  const extend = ({ currentWidget: panel }) => {
    if (!panel || extended.has(panel)) return;
    extended.add(panel);
    keepChangesDuringSave(panel);
    givePriorityToKernel(panel);
  };
  extend(app.shell);
  app.shell.currentChanged.connect(extend);
  await app.restored;
  if (innerWidth < 760) fitToPhone(app.shell);
  if (path) app.commands.execute("docmanager:open", { path }); // in front of the tabs of an earlier visit
  if (!navigator.serviceWorker) {
    app.commands.execute("apputils:notify", {
      message:
        "Python cannot save answers or read data files here. Use an https address, in a window that is not private.",
      type: "warning",
      options: { autoClose: false },
    });
  }
  await followTheme(app);
}

if (location.protocol === "file:") {
  document.body.textContent =
    "The notebooks cannot run from a folder. In the folder of the site, run the command " +
    '"python3 -m http.server", and then open http://localhost:8000 in your browser.';
} else {
  extendJupyterLite();
}
