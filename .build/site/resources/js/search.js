// Searches the manual and the exported types. Its data comes as a script, since a page on disk may fetch nothing.

/** @typedef {{id: string, title: string, text: string}} Section */
/** @typedef {{field(name: string, options?: object): void, add(section: Section): void}} Builder */
/** @typedef {{search(query: string): {ref: string}[]}} Index */

(() => {
  const MOST_RESULTS = 20;
  const EXCERPT = 200;
  const { lunr, SECTIONS } = /** @type {{lunr(fill: (builder: Builder) => void): Index, SECTIONS: Section[]}} */ (
    /** @type {unknown} */ (globalThis)
  );

  /**
   * A name such as withStepRule counts as its three words.
   * @param {string} text
   */
  const wordsOf = (text) =>
    text
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/\w+/g) ?? [];

  const index = lunr((builder) => {
    builder.field("title", { boost: 3 });
    builder.field("text");
    SECTIONS.forEach(({ title, text }, at) =>
      builder.add({ id: String(at), title: wordsOf(title).join(" "), text: wordsOf(text).join(" ") }),
    );
  });

  /**
   * @param {Section} section
   * @param {string} word
   */
  function entry({ id, title, text }, word) {
    const from = text.lastIndexOf(" ", text.toLowerCase().indexOf(word) - EXCERPT / 4) + 1;
    const paragraph = document.createElement("p");
    paragraph.append(
      Object.assign(document.createElement("a"), { href: id, textContent: title }),
      document.createElement("br"),
      `${from > 0 ? "… " : ""}${text.slice(from, from + EXCERPT)}${text.length > from + EXCERPT ? " …" : ""}`,
    );
    return paragraph;
  }

  const box = Object.assign(document.createElement("input"), {
    id: "search",
    type: "search",
    placeholder: "Search the manual and the types",
    ariaLabel: "Search",
  });
  const results = Object.assign(document.createElement("div"), { id: "results", ariaLive: "polite" });

  function show() {
    const words = wordsOf(box.value);
    // The last word may still be unfinished.
    const found = words.length === 0 ? [] : index.search(`${words.join(" ")} ${words.at(-1)}*`);
    /** @param {Section} section */
    const lacks = ({ title, text }) => words.filter((word) => !`${title} ${text}`.toLowerCase().includes(word)).length;
    const hits = found
      .map(({ ref }) => SECTIONS[Number(ref)])
      .sort((one, other) => lacks(one) - lacks(other))
      .slice(0, MOST_RESULTS)
      .map((section) => entry(section, words[0] ?? ""));
    results.replaceChildren(...(words.length > 0 && hits.length === 0 ? ["Nothing was found."] : hits));
    results.parentElement?.classList.toggle("hidden-by-search", words.length > 0);
  }

  box.addEventListener("input", show);
  box.addEventListener("keydown", (event) => event.key === "Enter" && results.querySelector("a")?.click());
  // A hit on this very page loads nothing, so the page must show again by itself.
  results.addEventListener("click", (event) => {
    if (event.target instanceof HTMLAnchorElement) {
      const address = event.target.href;
      event.preventDefault();
      box.value = "";
      show();
      location.assign(address);
    }
  });
  document.getElementById("banner")?.append(box);
  document.getElementById("bodyColumn")?.prepend(results);
})();
