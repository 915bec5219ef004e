// Puts each error at its field or, where the field is not on the screen, at the nearest thing that holds it.
"use strict";

let knownProblems = [];

// supports[1].pier.height gives itself, supports[1].pier, supports[1] and supports.
function outwards(name) {
  const cuts = [...name.matchAll(/[.[]/g)].map((mark) => name.slice(0, mark.index));
  return [name, ...cuts.reverse()];
}

function nearest(name) {
  const found = outwards(name).map((x) => document.querySelector(`main [data-name="${CSS.escape(x)}"]`));
  return found.find(Boolean) ?? document.querySelector("main");
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

function showProblems(problems = knownProblems) {
  knownProblems = problems;
  for (const slot of document.querySelectorAll(".said")) slot.replaceChildren();
  for (const control of document.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  for (const link of document.querySelectorAll("nav [data-view]")) {
    link.lastElementChild.textContent = problems.filter((x) => x.view === link.dataset.view).length || "";
  }
  const view = document.querySelector("main").dataset.view;
  for (const [number, problem] of problems.filter((x) => x.view === view).entries()) {
    const place = nearest(problem.name), isCell = place.matches("td");
    const slot = (isCell ? place.closest("tbody") : place).querySelector(".said");
    const isPlain = place.matches(".field, .single, details") && problem.name.replace(/(\[\d+\])+$/, "") === place.dataset.name;
    const words = Object.assign(document.createElement("p"), { id: `problem-${number}` });
    words.textContent = isPlain ? problem.message : `${problem.place}: ${problem.message}`;
    slot?.append(words);
    const control = place.matches("td, .field, .single") && place.querySelector("[data-do$=type]");
    if (control) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-errormessage", words.id);
    }
    unfold(place);
  }
}

function reveal(name) {
  const place = nearest(name);
  unfold(place);
  (place.querySelector("input, select, textarea, button") ?? place).focus({ preventScroll: true });
  place.scrollIntoView({ block: place.offsetHeight > 300 ? "start" : "center" });
}
