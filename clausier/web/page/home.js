// The first screen: the calculations, their examples, and the cases that this browser has kept.

import { button, el } from "./dom.js";
import { ask, calculations, isStatic } from "./engine.js";
import { iconOf } from "./icons.js";
import { complain, notify } from "./notices.js";
import { keepLibraries } from "./offline.js";
import { forgetCase, savedCases } from "./store.js";
import { lang, t } from "./words.js";
import { open } from "./work.js";

async function start(name, blank) {
  const done = isStatic ? notify(t("Starting the engine…"), { stays: true }) : null;
  try {
    open({ ...(await ask("example", { name, blank })), blank: blank ? name : "" });
  } catch (error) {
    complain(error);
  }
  done?.();
}

function card({ name, title, examples }) {
  const listed = Object.entries(examples)
    .filter(([example]) => example !== name)
    .map(([example, subject]) =>
      el(
        "li",
        {},
        button(example, () => start(example), { className: "link" }),
        subject !== example && el("small", { lang: "en" }, subject),
      ),
    );
  const summary = el("summary", {}, t("Examples ({count})", { count: listed.length }));
  return el(
    "article",
    { className: "card", "data-calc": name, "aria-label": title[lang] },
    iconOf(name),
    el("h3", {}, title[lang]),
    el(
      "div",
      { className: "actions" },
      button(t("Template"), () => start(name), { className: "tinted" }),
      button(t("Empty form"), () => start(name, true)),
    ),
    listed.length > 0 && el("details", {}, summary, el("ul", {}, listed)),
  );
}

function keptCase(work) {
  const time = new Date(work.time).toLocaleString(lang === "en" ? "en-GB" : lang, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const label = [el("b", {}, work.name), el("span", {}, work.title), el("small", {}, time)];
  const forget = () => {
    forgetCase(work.id);
    showKeptCases();
  };
  const remove = { className: "close", "aria-label": t("Remove {name}", { name: work.name }) };
  return el(
    "li",
    {},
    button(label, () => open(work)),
    button("×", forget, remove),
  );
}

const kept = el("ul", { className: "kept" });
const keptPart = el("section", {}, el("h2", {}, t("Your cases in this browser")), kept);

export function showKeptCases() {
  kept.replaceChildren(...savedCases().map(keptCase));
  keptPart.hidden = !kept.children.length;
}

function aboutThisCopy() {
  if (!isStatic)
    return [el("p", {}, t("This page runs on the program installed on your computer. No input leaves it."))];
  const keepAll = () => keepLibraries(true).then(() => notify(t("Everything now works offline.")), complain);
  return [
    el("p", {}, t("The calculations run in your browser. No input leaves it, and the page works offline from now on.")),
    el(
      "p",
      {},
      t("The libraries that write and read PDF files are large, and load when first needed."),
      " ",
      button(t("Load them now, for use offline"), keepAll, { className: "link" }),
    ),
    el("p", {}, t("Finite strips, writing Word files and plug-ins need the installed program: clausier serve.")),
  ];
}

/** Only the static site has the manual beside it. */
function manual() {
  const link = (label, page) => el("a", { href: `manual/${page}.html` }, label);
  return el(
    "p",
    { className: "manual" },
    link(t("Manual"), "index"),
    link(t("Getting started"), lang === "fr" ? "premiers-pas" : "getting-started"),
    link(t("Course"), `course/${lang}/index`),
  );
}

const cards = el("div", { className: "cards" });
export const home = el(
  "main",
  { className: "home" },
  el(
    "header",
    {},
    el("h1", {}, t("Cold-formed steel to the Eurocodes, with every number explained")),
    el(
      "p",
      {},
      t(
        "Fill in a form, and get a note that a checker can redo line by line. Or drop a case file here, or a note to check.",
      ),
    ),
    isStatic && manual(),
  ),
  keptPart,
  el("section", {}, el("h2", {}, t("Start a calculation")), cards),
  el(
    "footer",
    {},
    el(
      "p",
      {},
      el("b", {}, t("Results need the check of a qualified engineer.")),
      " ",
      t("No engineer has reviewed this program."),
    ),
    aboutThisCopy(),
    el("p", {}, `clausier ${document.documentElement.dataset.version}`),
  ),
);

calculations.then((listed) => cards.replaceChildren(...listed.map(card)), complain);
