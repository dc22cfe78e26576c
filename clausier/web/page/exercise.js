// A worksheet, beside a field for each of its lines. The engine marks them; the answers stay in this browser.

import { button, el, labelled } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { ask } from "./engine.js";
import { choose, saveAll } from "./files.js";
import { jobPane } from "./jobs.js";
import { offerLink } from "./link.js";
import { complain } from "./notices.js";
import { recall, remember } from "./store.js";
import { lang, t } from "./words.js";
import { caseFiles, settled, work } from "./work.js";

const STATUS = {
  right: ["good", t("Right")],
  inherited: ["good", t("Right working")],
  wrong: ["bad", t("Wrong")],
  blank: ["", t("Blank")],
  unread: ["warn", t("Not read")],
};

let exercise = null; // the job: a case, or the PDF of a worksheet as its `document`
let code = "";
let rows = [];

const student = el("input", { name: "student", autocomplete: "name", maxLength: 80, oninput: () => keep() });
const list = el("ol", { className: "answers" });
const score = el("p", { className: "score", role: "status" });
const typed = () => ({
  student: student.value,
  answers: Object.fromEntries(rows.map(({ line, input }) => [line, input.value])),
});
const keep = () => remember(`answers.${code}`, typed());
const answered = (kind) => ({ kind, lang, exercise, ...typed() });

/** M_c,Rd with its subscript lowered. */
function symbolOf(text) {
  const [base, ...below] = text.split("_");
  return el("span", { className: "symbol" }, el("i", {}, base), el("sub", {}, below.join(",")));
}

function rowOf({ line, symbol, unit, meaning }, value = "") {
  const verdict = el("p", { className: "lines", id: `verdict-${line}` });
  const input = el("input", { name: `line-${line}`, value, autocomplete: "off", spellcheck: false, maxLength: 200 });
  input.setAttribute("aria-describedby", verdict.id);
  input.id = `answer-${line}`;
  input.onfocus = () => sheet.showLine(line);
  input.oninput = () => {
    keep();
    // A changed answer may change the mark of any later line.
    list.classList.add("stale");
    score.replaceChildren();
  };
  const label = el("label", { for: input.id }, el("b", {}, String(line)), " ", meaning);
  const control = el("div", { className: "control" }, input, el("span", { className: "unit" }, unit));
  return { line, input, verdict, element: el("li", { className: "field" }, label, symbolOf(symbol), control, verdict) };
}

async function mark(event) {
  event.preventDefault();
  const job = answered("feedback");
  score.replaceChildren(el("progress", { "aria-label": t("Progress") }));
  const { facts } = await ask("write", { job, format: "json" }).finally(() => score.replaceChildren());
  if (JSON.stringify(job) !== JSON.stringify(answered("feedback"))) return;
  for (const [place, { status, remark }] of facts.answers.entries()) {
    const [colour, word] = STATUS[status];
    rows[place].element.dataset.status = status;
    rows[place].verdict.replaceChildren(el("b", { className: colour }, word), remark && ` – ${remark}`);
  }
  list.classList.remove("stale");
  score.replaceChildren(el("b", {}, t("Score: {score} of {count}", { score: facts.score, count: rows.length })));
}

const saveAnswers = async () => saveAll((await ask("write", { job: answered("answers"), format: "csv" })).files);
const answerForm = el(
  "form",
  { hidden: true, onsubmit: (event) => mark(event).catch(complain) },
  el("div", { className: "row" }, labelled(t("Your name"), student, "wide")),
  list,
  el(
    "div",
    { className: "row marking" },
    el("button", { className: "primary" }, t("Mark")),
    button(t("Save my answers"), () => saveAnswers().catch(complain)),
    button(t("Feedback"), () => offerDownloads(answered("feedback"), ["pdf", "html", "docx"])),
    score,
  ),
);

const sheet = jobPane(t("Worksheet"), (facts, job) => {
  code = facts.code;
  const kept = recall(`answers.${code}`) ?? {};
  student.value = facts.student || kept.student || "";
  rows = facts.questions.map((question) => rowOf(question, kept.answers?.[question.line]));
  list.replaceChildren(...rows.map(({ element }) => element));
  score.replaceChildren();
  answerForm.hidden = false;
  const about = t("The link opens this worksheet, with no answer. It holds the whole case.");
  const share = () => offerLink(t("Link for students"), about, job, "exercise").catch(complain);
  return [
    el("b", { className: "found" }, t("Worksheet")),
    !(job.document || job.part) && button(t("Link for students"), share),
  ];
});

/** From a case's `name`, `text` and `files`; or from `files`, of which the `document` is a worksheet. */
export function openExercise(source) {
  remember("exercise", source);
  exercise = { ...source, kind: "exercise", lang };
  answerForm.hidden = true;
  exerciseScreen.classList.add("has-note");
  sheet.start(exercise);
}

export const openWorksheet = (files) => openExercise({ document: Object.keys(files)[0], files });

export function resumeExercise() {
  fromCase.hidden = !work;
  const last = recall("exercise");
  if (last && !exercise) openExercise(last);
}

async function setFromCase() {
  await settled();
  openExercise({ ...caseFiles(), part: work.part });
}

const fromCase = button(t("Set one from your case"), () => setFromCase().catch(complain));
const drop = el(
  "div",
  { className: "drop" },
  el("b", {}, t("Drop the PDF of your worksheet here")),
  el("span", { className: "hint" }, t("To set an exercise, first open a case.")),
  button(t("Choose a file"), () => choose(".pdf", false).then(openWorksheet).catch(complain), { className: "tinted" }),
  fromCase,
);

export const exerciseScreen = el(
  "main",
  { className: "review exercise" },
  el("div", { className: "form" }, el("h1", {}, t("Exercise")), drop, answerForm),
  sheet.element,
);
