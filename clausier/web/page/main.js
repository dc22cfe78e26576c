// The frame of the page, and which screen is in it.

import { bench, saveCase } from "./bench.js";
import { button, el } from "./dom.js";
import { ask, isStatic } from "./engine.js";
import { exerciseScreen, openWorksheet, resumeExercise } from "./exercise.js";
import { choose, read } from "./files.js";
import { home, showKeptCases } from "./home.js";
import { carriesCase } from "./link.js";
import { followCase } from "./note.js";
import { complain, notices } from "./notices.js";
import { keepLibraries } from "./offline.js";
import { openLink, receive } from "./opening.js";
import { listCases, review, reviewScreen } from "./review.js";
import { recall, savedCases } from "./store.js";
import { lang, switchLanguage, t } from "./words.js";
import { on, open, work } from "./work.js";

const SCREENS = { home, case: bench, review: reviewScreen, exercise: exerciseScreen };
const links = {
  home: el("a", { href: "#home" }, t("Calculations")),
  case: el("a", { href: "#case", hidden: true }, t("Your case")),
  review: el("a", { href: "#review" }, t("Check a note")),
  exercise: el("a", { href: "#exercise" }, t("Exercise")),
};
let screen = "home";

function show(name) {
  screen = name;
  for (const [each, element] of Object.entries(SCREENS)) {
    element.hidden = each !== name;
    links[each].ariaCurrent = each === name ? "page" : null;
  }
  links[name].scrollIntoView({ inline: "nearest", block: "nearest" }); // on a phone, they do not all fit
  document.title = name === "case" ? `${work.name} – clausier` : "clausier";
  if (name === "home") showKeptCases();
  if (name === "review") listCases();
  if (name === "exercise") resumeExercise();
  followCase();
}

function go(name) {
  if (location.hash !== `#${name}`) history.pushState(null, "", `#${name}`);
  show(name);
}

function followAddress() {
  const address = location.hash;
  const name = address.slice(1);
  show(["review", "exercise"].includes(name) || (name === "case" && work) ? name : "home");
  if (!carriesCase(address)) return;
  history.replaceState(null, "", "#home");
  openLink(address).catch(complain);
}

async function take(files) {
  const forReview = await receive(files, screen);
  if (!forReview) return;
  const [name] = Object.keys(forReview);
  if (/\.pdf$/i.test(name) && (screen === "exercise" || /-exercise\b/.test(name))) {
    openWorksheet(forReview);
    return go("exercise");
  }
  go("review");
  review(forReview);
}

const chooseFiles = () => choose().then(take).catch(complain);
const other = lang === "en" ? { code: "fr", name: "Français" } : { code: "en", name: "English" };
const header = el(
  "header",
  { className: "top" },
  el(
    "a",
    { href: "#home", className: "brand", "aria-label": "clausier" },
    el("img", { src: "icon.svg", alt: "" }),
    el("span", {}, "clausier"),
  ),
  el("nav", {}, Object.values(links)),
  button(t("Open"), chooseFiles),
  button([el("span", {}, other.name), el("abbr", {}, other.code)], () => switchLanguage(other.code), {
    lang: other.code,
    className: "language",
    "aria-label": other.name,
  }),
);
document.documentElement.lang = lang;
document.body.dataset.drop = t("Drop a case file, or a note to check");
document.body.append(header, ...Object.values(SCREENS), notices);

const hasFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  if (!hasFiles(event)) return;
  event.preventDefault();
  read(event.dataTransfer.files).then(take).catch(complain);
});
addEventListener("paste", ({ clipboardData }) => {
  const text = clipboardData.getData("text");
  if (screen === "home" && carriesCase(text)) openLink(text).catch(complain);
});
addEventListener("keydown", (event) => {
  const shortcuts = { o: chooseFiles, s: screen === "case" && (() => saveCase().catch(complain)) };
  if (!((event.ctrlKey || event.metaKey) && shortcuts[event.key])) return;
  event.preventDefault();
  shortcuts[event.key]();
});
addEventListener("hashchange", followAddress);

const last = savedCases().find(({ id }) => id === recall("open", "sessionStorage"));
if (last) open(last);
links.case.hidden = !last;
on("opened", () => {
  links.case.hidden = false;
  go("case");
});
followAddress();

if (isStatic) {
  // The engine starts while the user is choosing. What else is small comes once there is a verdict.
  ask("example", { name: "custom" }).catch(complain);
  on("formed", () => keepLibraries(false).catch(() => {}), { once: true });
}
