// A note, a table or a report in a frame. Its own policy and the page's both hold there.

import { el } from "./dom.js";
import { textOf } from "./files.js";

// A long note is laid out only where it is looked at, so that it does not hold up the typing.
const STYLE = `<style>
  .line:not(.chosen), .listing:not(:has(.chosen)) { content-visibility: auto; contain-intrinsic-block-size: auto 3em }
  main { margin-top: 0 } @media (max-width: 30rem) { .help { display: none } }</style>`;

// A note may fetch nothing, so the page hands it the typefaces.
const FACES = [
  ["Libertinus Serif", "serif.woff2", {}],
  ["Libertinus Serif", "serif-italic.woff2", { style: "italic" }],
  ["Libertinus Serif", "serif-bold.woff2", { weight: "bold" }],
];
let typefaces;

async function addTypefaces({ contentDocument: page, contentWindow: view }) {
  typefaces ??= Promise.all(FACES.map(([, file]) => fetch(file).then((response) => response.arrayBuffer())));
  for (const [place, data] of (await typefaces).entries()) {
    const [family, , style] = FACES[place];
    page.fonts.add(new view.FontFace(family, data, style));
  }
}

function placeIn(frame) {
  const { contentDocument: page, contentWindow: view } = frame;
  const line = page?.elementFromPoint(view.innerWidth / 2, view.innerHeight / 3)?.closest("[id]");
  return { id: line?.id, top: line?.getBoundingClientRect().top, scroll: view?.scrollY ?? 0 };
}

function returnTo({ id, top, scroll }, { contentDocument: page, contentWindow: view }) {
  const line = id && page.getElementById(id);
  view.scrollTo(0, line ? line.getBoundingClientRect().top - top : scroll);
}

// Under its own controls, a result starts with its answer.
const BARE = "<style>.tools, .help, .fields, .letterhead, hgroup { display: none }</style>";

export function viewer(title, isBare = false) {
  const element = el("div", { className: "viewer" });
  let shown = null;
  let stopWaiting = () => {}; // for a frame, which never loads once it is removed

  function clear(...instead) {
    if (shown) URL.revokeObjectURL(shown.src);
    shown = null;
    stopWaiting();
    element.classList.remove("stale");
    element.replaceChildren(...instead);
  }

  /** `files` are those that the engine wrote as HTML. The new page opens at the line where the old one was. */
  async function show(files) {
    const html = textOf(Object.entries(files).find(([name]) => name.endsWith(".html"))[1]);
    const src = URL.createObjectURL(
      new Blob([html.replace("<main>", `${STYLE}${isBare ? BARE : ""}<main>`)], { type: "text/html" }),
    );
    const frame = el("iframe", { title, src, className: "loading" });
    await new Promise((resolve) => {
      frame.onload = stopWaiting = resolve;
      element.append(frame);
    });
    if (frame.isConnected) await addTypefaces(frame);
    if (!frame.isConnected) return URL.revokeObjectURL(src);
    if (shown) {
      returnTo(placeIn(shown), frame);
      URL.revokeObjectURL(shown.src);
    }
    for (const other of [...element.children]) if (other !== frame) other.remove();
    shown = frame;
    frame.className = "";
    element.classList.remove("stale");
  }

  function goTo(step) {
    if (shown) shown.contentWindow.location.hash = encodeURIComponent(step);
  }

  /** Within the frame alone, so that the page round it stays still. */
  function showLine(number) {
    const line = shown?.contentDocument.getElementById(`-line-${number}`);
    if (line) shown.contentWindow.scrollBy(0, line.getBoundingClientRect().top - shown.clientHeight / 2);
  }
  return { element, show, clear, goTo, showLine };
}
