// A search leads to a heading, which may have a thousand clauses under it: go on to the longest word that was found.
const article = document.querySelector("article");

function showWhatWasFound(_, observer) {
  const heading = article.querySelector(":target") ?? article.querySelector("h1");
  const isAfter = (mark) => heading.compareDocumentPosition(mark) & Node.DOCUMENT_POSITION_FOLLOWING;
  const marks = [...article.querySelectorAll("mark")].filter(isAfter);
  const [longest] = marks.sort((a, b) => b.textContent.length - a.textContent.length);
  if (!longest) return;
  observer.disconnect();
  if (longest.getBoundingClientRect().bottom - heading.getBoundingClientRect().top < innerHeight / 2) return;
  history.replaceState(history.state, "", location.search); // or the theme would scroll back to the heading
  longest.scrollIntoView({ block: "center" });
}

// The theme marks the words once it has fetched the index.
if (new URLSearchParams(location.search).has("h"))
  new MutationObserver(showWhatWasFound).observe(article, { childList: true, subtree: true });
