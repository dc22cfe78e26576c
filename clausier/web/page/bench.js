// The screen of an open case: the form beside its results, or on a phone one of them at a time.

import { button, el } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { save, saveAll } from "./files.js";
import { formPane, goTo } from "./form.js";
import { offerLink } from "./link.js";
import { followCase, hasNote, noteJob, notePane, showStep } from "./note.js";
import { complain, notify } from "./notices.js";
import { partsPane } from "./parts.js";
import { findPane, tablePane } from "./search.js";
import { sourcePane } from "./source.js";
import { summaryPane } from "./summary.js";
import { tabs } from "./tabs.js";
import { banner } from "./verdict.js";
import { t } from "./words.js";
import { caseFiles, form, on, rewrite, selectPart, settled, wholeKey, work } from "./work.js";

const narrow = matchMedia("(max-width: 60rem)");
const entries = [
  ["inputs", t("Inputs"), [partsPane, formPane]],
  ["summary", t("Summary"), summaryPane],
  ["note", t("Note"), notePane],
  ["find", t("Find"), findPane],
  ["table", t("Table"), tablePane],
  ["file", t("File"), sourcePane],
].map(([name, label, content]) => ({ name, label, pane: el("div", { className: "pane" }, content) }));
const strip = tabs(entries, followCase);
const selectFirst = () => strip.select(narrow.matches ? "inputs" : "summary");
narrow.onchange = selectFirst;

export async function saveCase() {
  await settled();
  save(`${work.name}.toml`, work.text);
  saveAll(work.files);
}

async function share() {
  await settled();
  const about = t(
    "The link holds the whole case, so anyone who has it can read it. It also opens when pasted on the first page of any other copy of clausier.",
  );
  await offerLink(t("Link to this case"), about, caseFiles(), "case");
}

async function download() {
  await settled();
  if (hasNote()) offerDownloads(noteJob(), form.formats);
  else notify(t("The note appears when the form is complete."));
}

const title = el("h1");
const name = el("input", { className: "name", "aria-label": t("Name of the file"), spellcheck: false, maxLength: 80 });
name.onchange = () => rewrite({ name: name.value.replace(/[\\/<>:"|?*]/g, "-").trim() || "case" });
const action = (label, run, className = "") => button(label, () => run().catch(complain), { className });
const head = el(
  "header",
  { className: "case" },
  el("div", {}, title, name),
  el(
    "div",
    { className: "actions" },
    action(t("Save"), saveCase),
    action(t("Link"), share),
    action(t("Download"), download, "primary"),
  ),
);

const [inputs, ...results] = entries.map(({ pane }) => pane);
export const bench = el("main", { className: "bench" }, head, inputs, banner, strip.element, results);

bench.addEventListener("reveal", ({ target }) => {
  if (!target.checkVisibility()) strip.select(entries.find(({ pane }) => pane.contains(target)).name);
});

/** A key of a project is in the form of its part. */
async function seekInProject(key) {
  const [first, ...rest] = key.split(".");
  const isOfPart = form.parts.some(({ name }) => name === first);
  await selectPart(isOfPart ? first : "");
  seekHere(isOfPart ? rest.join(".") : key);
}

/** An input is in the form, and any other step in the note. */
function seekHere(key) {
  const isStep = form.outcome?.steps.includes(key);
  if (!isStep || form.fields.some((field) => field.key === key && field.need !== "optional")) return goTo(key);
  strip.select("note");
  showStep(wholeKey(key));
}

on("sought", ({ key, isWhole }) => {
  if (isWhole || (form.parts.length && !form.part)) seekInProject(key).catch(complain);
  else seekHere(key);
});

on("opened", () => {
  title.textContent = work.title ?? "";
  selectFirst();
});
on("typed", () => {
  name.value = work.name;
});
on("formed", () => {
  title.textContent = form.title;
  if (bench.isConnected) document.title = `${work.name} – clausier`;
});
