// A case in an address. It stands after the #, which a browser sends to no host.

import { dialog } from "./dialog.js";
import { button, el } from "./dom.js";
import { base64Of, bytesOf } from "./files.js";
import { complain } from "./notices.js";
import { t } from "./words.js";

const MARK = /#(case|exercise)=/; // the screen that opens it
const BESIDE_A_CASE = /\.(csv|tsv|xlsx|xlsm|toml|png|jpe?g)$/i; // Save would write out anything else that a link held
const LONGEST = 1_000_000;
const MOST_UNPACKED = 5_000_000;

async function linkTo({ name, text, files }, screen) {
  const packed = new Blob([JSON.stringify({ name, text, files })])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const base64 = await base64Of(await new Response(packed).blob());
  if (base64.length > LONGEST) throw new Error(t("This case is too large for a link. Save it instead."));
  const safe = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${location.origin}${location.pathname}#${screen}=${safe}`;
}

export async function offerLink(title, about, source, screen) {
  const address = el("input", { value: await linkTo(source, screen), readOnly: true, "aria-label": t("Link") });
  async function copy() {
    address.select();
    await navigator.clipboard?.writeText(address.value);
    if (navigator.clipboard) copier.textContent = t("Copied");
  }
  const copier = button(t("Copy"), () => copy().catch(complain), { className: "primary" });
  dialog(title, el("p", { className: "hint" }, about), el("div", { className: "row" }, address, copier));
  copier.focus();
}

/** The screen that an address opens its case in, if it has one. */
export const carriesCase = (address) => address.match(MARK)?.[1];

export async function caseIn(address) {
  let size = 0;
  const limit = new TransformStream({
    transform(part, stream) {
      size += part.length;
      if (size > MOST_UNPACKED) stream.error();
      else stream.enqueue(part);
    },
  });
  try {
    const packed = bytesOf(address.split(MARK)[2].trim().replaceAll("-", "+").replaceAll("_", "/"));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
    const { name, text, files } = await new Response(unpacked).json();
    const beside = Object.entries(files).filter(([each]) => BESIDE_A_CASE.test(each));
    const isText = [name, text, ...beside.flat()].every((each) => typeof each === "string");
    if (isText) return { name, text, files: Object.fromEntries(beside) };
  } catch {
    // Whatever the cause, the user can only ask for the link again.
  }
  throw new Error(t("This link is damaged, or was cut short."));
}
