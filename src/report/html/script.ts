/** Hides the files before they are parsed. Laying out all of a large manual would take many seconds. */
export const EARLY_SCRIPT = `
document.documentElement.classList.add("scripted");
document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
`;

/** What runs in the browser. Without it the page is one long document, with every file in turn. */
export const SCRIPT = `
const root = document.documentElement;
const filter = document.querySelector("nav input");
const links = [...document.querySelectorAll("nav a")];
const toggleButton = (name) => document.querySelector("[data-toggle=" + name + "]");
const sectionOf = (link) => document.getElementById(link.hash.slice(1));
let current = links[0];

function show(link) {
  current.removeAttribute("aria-current");
  sectionOf(current).classList.remove("shown");
  current = link;
  link.setAttribute("aria-current", "page");
  link.scrollIntoView({ block: "nearest" });
  sectionOf(link).classList.add("shown");
  sectionOf(link).querySelector("h2").focus({ preventScroll: true });
  scrollTo(0, 0);
}

function visit(link) {
  history.pushState(null, "", link.hash);
  show(link);
}

function showAddressed() {
  show(links.find((link) => link.hash === location.hash) ?? links[0]);
}

/** The listed files after the current one, or before it, nearest first. */
function filesToward(step) {
  const ordered = step > 0 ? links : links.toReversed();
  return ordered.slice(ordered.indexOf(current) + 1).filter((link) => !link.hidden);
}

function stepFile(step) {
  const [link] = filesToward(step);
  if (link) visit(link);
}

const filteredRule = () => links.some((link) => hasRule(link, filter.value.trim())) && filter.value.trim();
const hasRule = (link, rule) => rule !== "" && link.dataset.rules?.split(" ").includes(rule);

function stepFinding(step) {
  const rule = filteredRule();
  const isWanted = (card) => (rule ? card.dataset.rule === rule : root.matches(".notes") || !card.matches(".note"));
  for (const link of [current, ...filesToward(step)]) {
    const cards = [...sectionOf(link).querySelectorAll(".finding")].filter(isWanted);
    if (step < 0) cards.reverse();
    const card = cards[cards.indexOf(document.activeElement) + 1];
    if (!card) continue;
    if (link !== current) visit(link);
    if (card.matches(".note")) toggle("notes", true);
    card.focus({ preventScroll: true });
    card.scrollIntoView({ block: "center" });
    return;
  }
}

function applyFilter() {
  const rule = filteredRule();
  const words = filter.value.trim().toLowerCase();
  for (const link of links.slice(1)) {
    link.hidden = rule ? !hasRule(link, rule) : !link.dataset.path.toLowerCase().includes(words);
  }
}

/** Keeps the row that is being read in its place, since the rows above it change height. */
function toggle(name, force) {
  const isInView = (row) => row.getBoundingClientRect().top >= 0;
  const row = scrollY > 0 && [...sectionOf(current).querySelectorAll(".row:not(.titles)")].find(isInView);
  const top = row && row.getBoundingClientRect().top;
  toggleButton(name).setAttribute("aria-pressed", root.classList.toggle(name, force));
  if (row) scrollBy(0, row.getBoundingClientRect().top - top);
}

const keys = new Map([
  ["j", () => stepFile(1)],
  ["k", () => stepFile(-1)],
  ["n", () => stepFinding(1)],
  ["p", () => stepFinding(-1)],
  ["/", () => filter.select()],
  ["m", () => toggle("markdown")],
  ["i", () => toggle("notes")],
  ["t", () => toggle("dark")],
]);
const filterKeys = new Map([
  ["Enter", () => visit(links.slice(1).find((link) => !link.hidden) ?? current)],
  ["Escape", () => { filter.value = ""; applyFilter(); filter.blur(); }],
]);

addEventListener("keydown", (event) => {
  const action = (event.target === filter ? filterKeys : keys).get(event.key);
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
addEventListener("click", ({ target }) => {
  if (target.dataset.toggle) toggle(target.dataset.toggle);
  if (!target.dataset.filter) return;
  filter.value = target.dataset.filter;
  applyFilter();
  stepFinding(1);
});
addEventListener("hashchange", showAddressed);
filter.addEventListener("input", applyFilter);

toggle("notes", true);
toggle("dark", root.matches(".dark"));
showAddressed();
`;
