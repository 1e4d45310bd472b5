// Switches between stories, and lights the chain of reasons of a chosen step.

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {(HTMLElement | SVGElement)[]}
 */
function all(root, selector) {
  return [...root.querySelectorAll(selector)].filter(
    (element) => element instanceof HTMLElement || element instanceof SVGElement,
  );
}

/**
 * Where a key leads in a list.
 * @param {KeyboardEvent} event
 * @param {number} index
 * @param {number} count
 * @returns {number | null} Null if the key does not move.
 */
function destination(event, index, count) {
  if (event.altKey || event.ctrlKey || event.metaKey) return null;
  /** @type {Record<string, number | undefined>} */
  const places = {
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    Home: 0,
    End: count - 1,
  };
  const place = places[event.key];
  return place === undefined ? null : Math.max(0, Math.min(count - 1, place));
}

/**
 * All that can be reached from a vertex of the story's graph of reasons.
 * @param {Element} story
 * @param {string | undefined} start
 * @returns {Set<string | undefined>}
 */
function reachable(story, start) {
  const lists = all(story, ".cards")[0]?.dataset.chains?.split(",") ?? [];
  const successors = new Map(lists.map((list) => list.split(" ")).map(([from, ...to]) => [from, to]));
  const reached = new Set([start]);
  // A set's iterator also visits what is added on the way.
  for (const vertex of reached) successors.get(vertex)?.forEach((next) => reached.add(next));
  return reached;
}

/**
 * Shows a step's card and lights its chain.
 * @param {Element} story
 * @param {string | null} step The step's node, or null to clear the choice.
 */
function choose(story, step) {
  /** @type {Set<string | undefined>} */
  let chain = new Set();
  for (const card of all(story, ".card")) {
    const isChosen = card.dataset.card === step;
    card.toggleAttribute("hidden", !isChosen);
    if (isChosen) chain = reachable(story, card.dataset.chain);
  }
  story.classList.toggle("has-choice", step !== null);
  for (const hint of all(story, ".hint")) hint.toggleAttribute("hidden", step !== null);
  for (const node of all(story, "[data-node]")) node.classList.toggle("lit", chain.has(node.dataset.node));
  for (const button of all(story, "[role=button]")) {
    button.setAttribute("aria-pressed", String(button.dataset.node === step));
  }
  for (const edge of all(story, ".edge")) {
    const { from, to } = edge.dataset;
    const isPartOfReason = !edge.matches(".causal, .ordering") || from === step;
    edge.classList.toggle("lit", isPartOfReason && chain.has(from) && chain.has(to));
  }
}

/**
 * Makes buttons of the steps of the prose or of the picture. Each of the two is one stop for the Tab key.
 * @param {Element} story
 * @param {(HTMLElement | SVGElement)[]} buttons
 */
function makeChoosable(story, buttons) {
  /** @param {HTMLElement | SVGElement} button */
  const press = (button) => {
    for (const other of buttons) other.tabIndex = other === button ? 0 : -1;
    choose(story, button.dataset.node ?? null);
    button.focus({ preventScroll: true });
    const shown = [button];
    // Side by side, the step is brought into view in both halves. One above the other, that would jump.
    if (getComputedStyle(story).display === "grid") {
      shown.unshift(...all(story, "[aria-pressed=true]"));
    }
    for (const element of shown) element.scrollIntoView({ block: "nearest" });
  };
  buttons.forEach((button, index) => {
    button.setAttribute("role", "button");
    button.tabIndex = index === 0 ? 0 : -1;
    button.addEventListener("click", () => press(button));
    button.addEventListener("keydown", (event) => {
      if (!(event instanceof KeyboardEvent)) return;
      const place = event.key === "Enter" || event.key === " " ? index : destination(event, index, buttons.length);
      const next = place === null ? undefined : buttons[place];
      if (next === undefined) return;
      event.preventDefault();
      press(next);
    });
  });
}

/** @param {Element} story */
function prepare(story) {
  makeChoosable(story, all(story, ".prose [data-node]"));
  makeChoosable(story, all(story, ".row[data-node^=step]"));
  for (const passage of all(story, ".prose .added")) {
    story.querySelector(`.row[data-node=${passage.dataset.node}]`)?.classList.add("added");
  }
  for (const close of all(story, ".close")) close.addEventListener("click", () => choose(story, null));
  for (const figure of all(story, ".figure")) {
    figure.style.setProperty("--natural-width", `${figure.getAttribute("width")}px`);
  }
  choose(story, null);
}

const stories = all(document, "article");
const tabs = all(document, "[role=tab]");

/** @param {number} shown */
function show(shown) {
  stories.forEach((story, index) => story.toggleAttribute("hidden", index !== shown));
  tabs.forEach((tab, index) => {
    tab.setAttribute("aria-selected", String(index === shown));
    tab.tabIndex = index === shown ? 0 : -1;
  });
}

stories.forEach(prepare);
tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => show(index));
  tab.addEventListener("keydown", (event) => {
    const place = event instanceof KeyboardEvent ? destination(event, index, tabs.length) : null;
    if (place === null) return;
    event.preventDefault();
    show(place);
    tabs[place]?.focus();
  });
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") all(document, ".has-choice").forEach((story) => choose(story, null));
});
show(0);
