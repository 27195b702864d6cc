// Moving through a page: the contents, folded parts, the lecture's screens, wide figures and formulas, and printing.

{
  const { add } = window.solarSite;
  const main = document.querySelector("main");
  const contents = document.getElementById("contents");
  const all = (selector, parent = main) => [...parent.querySelectorAll(selector)];

  for (const link of all(".to-run")) link.href = document.getElementById("run").href;

  // On a phone, the steps of a worked solution start folded. Its warnings and its answer remain visible.
  for (const working of all(".output > .solar-working:has(+ p)")) {
    const steps = all(":scope > div", working);
    if (!steps.length) continue;
    const details = Object.assign(document.createElement("details"), { className: "steps", open: innerWidth > 600 });
    add(details, "summary", { textContent: `Solution in ${steps.length} ${steps.length > 1 ? "steps" : "step"}` });
    const warnings = all(":scope > p:not(:has(img)):not(:has(~ div))", working);
    working.replaceWith(details, ...warnings);
    details.append(working);
  }

  // Links into folded sections

  const targetOf = (hash) => {
    try {
      return document.getElementById(hash.slice(1)) ?? document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null; // the address is not valid percent-encoding
    }
  };

  const reveal = (hash, scroll = true) => {
    const target = hash && targetOf(hash);
    if (!target) return;
    for (let parent = target; parent; parent = parent.parentElement) if (parent.matches("details")) parent.open = true;
    let next = target.matches("h2, h3, h4") && target.nextElementSibling;
    while (next && !next.matches("h2, h3, h4, .optional")) next = next.nextElementSibling;
    if (next && next.tagName === "DETAILS") next.open = true;
    if (scroll) target.scrollIntoView();
  };

  reveal(location.hash, performance.getEntriesByType("navigation")[0]?.type === "navigate");
  addEventListener("hashchange", () => reveal(location.hash, false));
  addEventListener("click", ({ target }) => {
    const link = target.closest("a");
    if (link?.pathname === location.pathname) reveal(link.hash, false);
    if (link && contents.contains(link) && contents.hidePopover && contents.matches(":popover-open")) {
      contents.hidePopover();
    }
  });

  // The contents mark the section that is being read.

  const sectionLinks = all('a[href^="#"]', contents);
  const markSection = () => {
    const current = sectionLinks.findLast(({ hash }) => targetOf(hash)?.getBoundingClientRect().top < innerHeight / 3);
    for (const link of sectionLinks) link.ariaCurrent = link === current ? "location" : null;
  };
  const showCurrentPage = () => {
    contents.scrollTop = (contents.querySelector("[aria-current=page]")?.parentElement.offsetTop ?? 0) - 200;
  };
  addEventListener("scroll", markSection, { passive: true });
  contents.addEventListener("toggle", showCurrentPage);
  markSection();
  showCurrentPage();

  // In the lecture, these keys change the screen even while a control has the focus. A presenter's remote control
  // sends Page Down and Page Up, which would otherwise move the slider that was used last.
  addEventListener("keydown", (event) => {
    const step = { PageDown: 1, PageUp: -1, Home: -Infinity }[event.key];
    if (!step || event.ctrlKey || event.target.closest("dialog, nav, .solar-typed")) return;
    const screens = [...document.querySelectorAll(".lecture-screen")];
    if (!screens.length || !getComputedStyle(screens[0]).getPropertyValue("--fills-window")) return;
    event.preventDefault();
    event.target.blur();
    const present = screens.findLastIndex((screen) => screen.getBoundingClientRect().top < innerHeight / 2);
    screens[Math.max(0, present + step)]?.scrollIntoView();
  });

  // What is wider than the page scrolls in its own box, which the keyboard can reach. A figure also says so.

  const SLIGHTLY_WIDER = 1.1; // a figure that is no wider than this is reduced to fit instead
  const cues = new Map();
  const addCue = (figure) => {
    if (figure.scrollWidth < SLIGHTLY_WIDER * figure.clientWidth) return figure.classList.add("fitted");
    const cue = Object.assign(document.createElement("p"), { className: "cue" });
    const words = add(cue, "span", { textContent: "Scroll sideways to see the rest →" });
    const button = add(cue, "button", { type: "button", textContent: "Show all" });
    button.onclick = () => {
      words.hidden = figure.classList.toggle("fitted");
      button.textContent = words.hidden ? "Enlarge" : "Show all";
    };
    figure.after(cue);
    cues.set(figure, cue);
  };
  const sizes = new ResizeObserver((entries) => {
    const overflows = entries.map(({ target }) => [target, target.scrollWidth > target.clientWidth + 1]);
    for (const [box, isWide] of overflows) {
      box.classList.toggle("wide", isWide);
      box.tabIndex = isWide ? 0 : -1; // Firefox would also stop at a box that overflows by a fraction of a pixel
      if (!box.matches(".picture, .solar-picture")) continue;
      if (isWide && !cues.has(box)) requestAnimationFrame(() => cues.has(box) || addCue(box));
      if (cues.has(box)) cues.get(box).hidden = !isWide && !box.matches(".fitted");
    }
  });
  const watchSizes = (parent) => {
    for (const image of all(".solar-working img:not(.picture > img)", parent)) {
      const figure = Object.assign(document.createElement("div"), { className: "picture" });
      image.replaceWith(figure);
      figure.append(image);
    }
    const boxes = all(".picture, .solar-picture, table, pre, .long-term, .solar-working", parent);
    for (const box of boxes) sizes.observe(box);
  };
  watchSizes(main);
  main.addEventListener("solar-shown", ({ target }) => watchSizes(target));

  // When something above the screen changes its height, as an explorer does when it loads, the text that is being
  // read must stay in place. Most browsers do this themselves (scroll anchoring), but WebKit does not.

  if (!CSS.supports("overflow-anchor", "auto")) {
    const positionOf = (block) => block.getBoundingClientRect().top + scrollY;
    const topOfText = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const firstVisibleBlock = (parent) => {
      const block = [...parent.children].find((child) => child.getBoundingClientRect().bottom > topOfText + 1);
      return block?.matches(".optional[open]") ? firstVisibleBlock(block) : block;
    };
    let anchor;
    const keepPlace = () => {
      const hasJumped = anchor && Math.abs(scrollY - anchor.scrollY) > innerHeight; // by following a link
      if (anchor?.block.offsetParent && !hasJumped) {
        const shift = Math.round(positionOf(anchor.block) - anchor.position);
        if (shift) scrollBy(0, shift);
      }
      const block = firstVisibleBlock(main);
      anchor = block && { block, position: positionOf(block), scrollY };
    };
    keepPlace();
    addEventListener("scroll", keepPlace, { passive: true });
    new ResizeObserver(keepPlace).observe(main);
  }

  // A printed page has every section and solution. No picture is loaded lazily, since printing would not wait for it.

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = all(".optional:not([open]), .steps:not([open])");
    for (const details of opened) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of opened) details.open = false;
  });
}
