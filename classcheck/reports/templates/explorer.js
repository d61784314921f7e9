"use strict";
// The page holds a <template> for each step. This script only shows, hides and moves what is there, and writes no markup.

const filters = document.getElementById("filters");
const matrix = document.getElementById("matrix");
const checks = [...matrix.tBodies];
const values = [...document.querySelector("#values table").tBodies];
const wording = new Map([...checks, ...values].map((group) => [group, group.textContent.toLowerCase()]));
const openers = new WeakMap();

function fits(group) {
  const { search, status, pack, component } = filters.elements;
  const own = group.dataset;
  return (
    (!status.value || !own.status || status.value.split(" ").includes(own.status)) &&
    (!pack.value || own.pack === pack.value) &&
    (!component.value || `${own.component}.`.startsWith(`${component.value}.`)) &&
    search.value.toLowerCase().split(/\s+/).every((word) => wording.get(group).includes(word))
  );
}

function filter() {
  for (const group of wording.keys()) group.hidden = !fits(group);
  const count = (groups) => groups.filter((group) => !group.hidden).length;
  // The filters are spelt out, so that a print of some rows cannot pass for the whole matrix.
  const chosen = [...filters.elements]
    .filter((field) => field.name && field.value)
    .map((field) => `${field.name}: ${field.selectedOptions ? field.selectedOptions[0].text : field.value}`);
  const shown = document.getElementById("shown");
  shown.textContent = chosen.length
    ? `Only ${count(checks)} of ${checks.length} rows are shown (${chosen.join("; ")}).`
    : `All ${checks.length} rows.`;
  shown.classList.toggle("open", chosen.length > 0);
  document.getElementById("values-shown").textContent =
    count(values) < values.length ? `${count(values)} of ${values.length}` : values.length;
}

function sort(heading) {
  const order = { none: "descending", descending: "ascending", ascending: "none" }[heading.getAttribute("aria-sort")];
  const sign = { none: 0, descending: -1, ascending: 1 }[order];
  const rated = checks.filter((group) => sign && group.dataset.utilisation);
  rated.sort((a, b) => sign * (a.dataset.utilisation - b.dataset.utilisation));
  for (const group of new Set([...rated, ...checks])) matrix.append(group);
  heading.setAttribute("aria-sort", order);
}

// A trail is the row under a table's row. Each level in it holds the cards that one button opened.
function trailUnder(row) {
  const trail = document.createElement("tr");
  trail.className = "trail";
  trail.insertCell().colSpan = row.closest("table").tHead.rows[0].cells.length;
  row.after(trail);
  return trail.cells[0];
}

function closeFrom(level) {
  const trail = level.closest(".trail");
  while (level.nextElementSibling) level.nextElementSibling.remove();
  openers.get(level).setAttribute("aria-expanded", "false");
  level.remove();
  if (!trail.querySelector(".level")) trail.remove();
}

function levelAfter(button) {
  const own = button.closest(".level");
  const next = button.closest("tr").nextElementSibling;
  return own ? own.nextElementSibling : next?.matches(".trail") && next.querySelector(".level");
}

function toggle(button) {
  const wasOpen = button.getAttribute("aria-expanded") === "true";
  const old = levelAfter(button);
  if (old) closeFrom(old);
  if (wasOpen) return;
  const level = document.createElement("div");
  level.className = "level";
  for (const index of button.dataset.steps.split(" ")) {
    level.append(document.getElementById(`step-${index}`).content.cloneNode(true));
  }
  const above = button.closest(".level");
  (above ? above.parentElement : trailUnder(button.closest("tr"))).append(level);
  openers.set(level, button);
  button.setAttribute("aria-expanded", "true");
  if (above) level.firstElementChild.focus();
}

function goBack(from) {
  const level = from.closest(".level") || (from.matches("[data-steps]") && levelAfter(from));
  if (!level) return;
  closeFrom(level);
  openers.get(level).focus();
}

function move(from, direction) {
  let group = from.closest("tbody");
  do group = group[direction];
  while (group?.hidden);
  group?.querySelector("[data-steps]")?.focus();
}

document.addEventListener("click", ({ target }) => {
  const row = target.closest(".rows > tbody > tr:not(.trail)");
  const button = target.closest("[data-steps]") || (getSelection().isCollapsed && row?.querySelector("[data-steps]"));
  if (button) toggle(button);
  if (target.id === "sort") sort(target.parentElement);
  if (target.matches("nav a")) document.querySelector(`details${target.hash}`)?.setAttribute("open", "");
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  const direction = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Escape") goBack(target);
  if (key === "/" && !target.matches("input")) {
    event.preventDefault();
    filters.elements.search.focus();
  }
  if (direction && target.matches(".rows > tbody > tr:not(.trail) button")) {
    event.preventDefault();
    move(target, direction);
  }
});

filters.addEventListener("input", filter);
filters.addEventListener("submit", (event) => event.preventDefault());
filters.addEventListener("reset", () => setTimeout(filter)); // the fields are emptied only after this event
for (const button of document.querySelectorAll("[data-steps]")) button.setAttribute("aria-expanded", "false");
