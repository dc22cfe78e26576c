// Long work, with its progress, a way to cancel it, and its result in a frame.

import { button, el } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { ask } from "./engine.js";
import { errorBox } from "./notices.js";
import { viewer } from "./viewer.js";
import { t } from "./words.js";

/** `present(facts, job)` gives what to show above the result. */
export function jobPane(title, present = () => []) {
  const bar = el("div", { className: "job", role: "status" });
  const view = viewer(title, true);
  let running = null;

  function clear(...instead) {
    running?.abort();
    bar.replaceChildren(...instead);
    view.clear();
  }

  async function start(job) {
    const [progress, count] = [el("progress", { "aria-label": t("Progress") }), el("span", {}, t("Calculating…"))];
    const cancel = button(t("Cancel"), () => clear(el("span", { className: "hint" }, t("Cancelled."))));
    clear(progress, count, cancel);
    running = new AbortController();
    const { signal } = running;
    const onprogress = (value, max) => {
      Object.assign(progress, { max, value });
      count.textContent = t("{done} of {total}", { done: value, total: max });
    };
    try {
      const { files, formats, facts } = await ask("write", { job, format: "html" }, { signal, onprogress });
      await view.show(files);
      if (signal.aborted) return;
      // The buttons come last, so that nothing moves once they can be clicked.
      const download = button(t("Download"), () => offerDownloads(job, formats));
      bar.replaceChildren(...[...present(facts, job), download].filter(Boolean));
      view.element.scrollIntoView({ block: "nearest" });
    } catch (error) {
      if (!signal.aborted) bar.replaceChildren(errorBox(error));
    }
  }

  const outdate = () => view.element.classList.add("stale");
  const element = el("div", { className: "product" }, bar, view.element);
  return { element, start, clear, outdate, showLine: view.showLine };
}
