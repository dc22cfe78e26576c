// What to do with files that are dropped or chosen, and with a link.

import { ask } from "./engine.js";
import { openExercise } from "./exercise.js";
import { stem } from "./files.js";
import { carriesCase, caseIn } from "./link.js";
import { notify } from "./notices.js";
import { t } from "./words.js";
import { attach, open } from "./work.js";

const DOCUMENT = /\.(pdf|json|docx|tex|ipynb)$/i;

/** An annex is in TOML too, but names no calculation. */
function calculationOf(name, base64) {
  const text = /\.toml$/i.test(name) ? atob(base64).replaceAll("\0", "") : "";
  return text.match(/^\W*calc\W*=\W*([\w-]*)/m)?.[1];
}

/** `screen` is the one in view. Returns the files that are for review, if any. */
export async function receive(files, screen) {
  const names = Object.keys(files);
  const cases = names.filter((name) => calculationOf(name, files[name]) !== undefined);
  const first = cases.find((name) => calculationOf(name, files[name]) === "project") ?? cases[0];
  const documents = names.filter((name) => DOCUMENT.test(name));
  const name = first ?? (screen === "case" ? undefined : names.find((each) => /\.toml$/i.test(each)));
  if (name) {
    const { text } = await ask("read", { name, files: { [name]: files[name] } });
    const beside = Object.entries(files).filter(([each]) => each !== name && !documents.includes(each));
    open({ name: stem(name), text, files: Object.fromEntries(beside) });
  } else if (screen === "case" && !documents.length) {
    attach(files);
    notify(t("Added to the case: {names}", { names: names.join(", ") }));
    return null;
  }
  if (documents.length) return { [documents[0]]: files[documents[0]] };
  return name ? null : files;
}

export async function openLink(address) {
  if (carriesCase(address) === "case") return open(await caseIn(address));
  openExercise(await caseIn(address));
  location.replace("#exercise");
}
