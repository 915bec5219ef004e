// Turns what the user does into orders. An element says what it orders in data-do, and of what in data-key or data-cell.
"use strict";

let visit = 0; // all that is typed in one visit to a field is undone together

function orderOf(element, text) {
  const { do: action, key = "[]", cell = "[0, 0]" } = element.dataset;
  return { do: action, key: JSON.parse(key), cell: JSON.parse(cell), text };
}

function act(element, text, file = null, order = orderOf(element, text)) {
  if (page.isShifting) return;
  page.isShifting = true;
  ask(order, element.dataset.then ?? "redraw", file);
}

function typed(control) {
  const order = { ...orderOf(control, control.value), typing: `${TAB} ${visit} ${control.id}` };
  ask(order, control.dataset.then);
}

addEventListener("beforeinput", (event) => {
  if (page.isShifting || event.target.matches(".paste")) event.preventDefault();
});

addEventListener("input", ({ target }) => {
  if (target.matches("[data-do]:not(select, [data-when], [type=file])")) typed(target);
});

addEventListener("change", ({ target }) => {
  if (target.matches("[type=file]")) target.files.length && act(target, target.files[0].name, target.files[0]);
  else if (target.matches("[data-when=left]")) act(target, target.value);
  else if (target.matches("select[data-do]") && !page.isShifting) typed(target);
});

addEventListener("submit", (event) => {
  event.preventDefault();
  act(event.target, new FormData(event.target).get("text") ?? "");
});

addEventListener("click", (event) => {
  const element = event.target.closest("a[data-view], [data-opens], button[data-do], g[data-do], #dismiss");
  if (!element || element.getAttribute("aria-disabled") === "true" || (element.href && (event.ctrlKey || event.metaKey))) return;
  event.preventDefault();
  const { view, field, opens, text = "" } = element.dataset;
  if (element.id === "dismiss") notify("");
  else if (view) {
    // A field that is in no column of its grid is in its row's details.
    for (const name of field ? outwards(field).filter((x) => /\]$|\//.test(x)) : []) page.opened.add(name);
    go(view, field);
  } else if (opens) {
    page.opened.delete(opens) || page.opened.add(opens);
    renew();
  } else act(element, text);
});

addEventListener("paste", (event) => {
  const control = document.activeElement, text = event.clipboardData.getData("text/plain");
  const isOneCell = !/[\t\n]/.test(text.replace(/\r?\n$/, "")) && control.matches("input:not(.paste)");
  if (!control.matches(".grid :is(input, select)[data-cell]") || isOneCell || !text.trim()) return;
  event.preventDefault();
  const grid = control.closest(".grid").dataset;
  act(control, text, null, { ...orderOf(control, text), do: grid.paste, key: JSON.parse(grid.key ?? "[]") });
});

addEventListener("focusin", ({ target }) => {
  visit += 1;
  const hint = target.closest(".grid")?.querySelector(":scope > .hint");
  if (hint) hint.textContent = target.matches("[data-cell]") ? target.title : "";
  const support = Number(target.closest("[data-support]")?.dataset.support ?? page.support);
  if (support !== page.support) {
    page.support = support;
    if (!page.isBusy && !page.waiting.length) sketch();
  }
});

addEventListener("keydown", (event) => {
  const { target, key } = event;
  if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(key) && byId("undo") && target.id !== "text") {
    event.preventDefault();
    byId(key.toLowerCase() === "z" && !event.shiftKey ? "undo" : "redo").click();
  } else if (key === "Escape") notify("");
  else if (target.matches("td > :is(input, select)[data-cell]")) {
    // As in a spreadsheet. A list keeps its arrows.
    const arrows = target.matches("select, [list]") ? {} : { ArrowUp: -1, ArrowDown: 1 };
    const step = { ...arrows, Enter: event.shiftKey ? -1 : 1 }[key];
    if (!step) return;
    event.preventDefault();
    const row = target.closest("tbody")[step > 0 ? "nextElementSibling" : "previousElementSibling"];
    const next = row?.rows[0].cells[target.parentElement.cellIndex].querySelector("input, select");
    next?.focus();
    next?.select?.();
  }
});
