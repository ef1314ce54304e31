// Problems as elements.

import { element } from "./words.js";

/** Returns a problem's place, cause and remedy. */
export function message(tag, { severity, place, message: cause, hint }, ...more) {
  return element(
    tag,
    { className: `message ${severity}` },
    element("p", {}, element("strong", {}, severity), element("code", {}, place)),
    element("p", { dir: "auto" }, cause),
    element("p", { className: "hint", hidden: !hint }, hint),
    ...more,
  );
}

/** Returns the entries of the list of problems. Their links call `open` with the index of an item. */
export function findings({ list, errors, warnings, notes }, open) {
  const entries = list.map((finding) => message("li", finding.problem, links(finding, open)));
  const unlisted = errors + warnings + notes - list.length;
  if (unlisted > 0) {
    entries.push(element("li", { className: "hint" }, `sheetmill check lists ${unlisted.toLocaleString("en")} more.`));
  }
  return entries;
}

function links({ rows, links: first }, open) {
  const shown = first.map(({ name, index }) =>
    index === null
      ? element("span", {}, name)
      : element("button", { type: "button", onclick: () => open(index) }, name),
  );
  const rest = rows > first.length ? `and ${(rows - first.length).toLocaleString("en")} more` : "";
  return element("p", { className: "links", hidden: rows === 0 }, ...shown, rest);
}
