// One tile of the grid. It is filled again in place, so its picture stays until the next has arrived.

import { byId, clamp, count } from "./words.js";

export class Tile {
  element = byId("tile").content.firstElementChild.cloneNode(true);
  opener = this.#part(".open");
  flip = this.#part(".flip");
  entry = null;

  constructor(onOpen, onFlip) {
    this.opener.onclick = onOpen;
    // A damaged picture shows only when it is drawn.
    for (const image of this.element.querySelectorAll("img")) image.onload = image.onerror = () => this.#showFailure();
    this.flip.onchange = () => {
      onFlip(this.flip.checked);
      this.showPictures();
    };
  }

  /** Shows an entry, at its size beside the `largest`. */
  fill(entry, largest, flipped) {
    const sameThing = this.entry?.name === entry.name;
    if (sameThing && entry.front && this.entry.front?.folder !== entry.front.folder) this.#flash();
    if (!sameThing && !entry.front) this.#part(".front img").removeAttribute("src");
    this.entry = entry;
    const { name, size, row, problems, twoSided } = entry;
    const share = Math.max(size.width / largest.width, size.height / largest.height);
    this.#part(".piece").style.setProperty("--scale", clamp(Math.sqrt(share), 0.4, 1));
    Object.assign(this.opener, { textContent: name, title: name });
    this.#part(".number").textContent = row ? `#${row.number}` : "";
    Object.assign(this.#part(".copies"), { hidden: !(row?.copies > 1), textContent: `×${row?.copies}` });
    Object.assign(this.flip, { hidden: !twoSided, checked: twoSided && flipped, ariaLabel: `Flip ${name}` });
    // The gallery's style sheet turns a piece that has a back.
    this.#part(".piece").lastElementChild.className = twoSided ? "back" : "";
    this.#showBadge(problems.filter((problem) => problem.severity !== "note"));
    this.showPictures();
    this.#showFailure();
  }

  /** Asks for the back only once it can be seen. */
  showPictures() {
    const [front, back] = this.element.querySelectorAll("img");
    const turned = this.flip.checked || byId("flip-all").checked || back.hasAttribute("src");
    show(front, this.entry?.front);
    if (!this.entry?.twoSided) back.removeAttribute("src");
    else if (turned) show(back, this.entry.back);
  }

  /** Makes this the one tile that the Tab key stops at, or not. */
  set current(isCurrent) {
    this.opener.tabIndex = this.flip.tabIndex = isCurrent ? 0 : -1;
  }

  #showFailure() {
    const { front, back, twoSided, problems } = this.entry;
    const undrawn = [...this.element.querySelectorAll("img[src]")].some((image) => image.complete && !image.naturalWidth);
    const failed = !front || (twoSided && !back) || undrawn;
    const error = problems.find((problem) => problem.severity === "error");
    this.element.classList.toggle("failed", failed);
    this.#part(".reason").textContent = failed ? (error?.message ?? "this cannot be drawn") : "";
  }

  #showBadge(problems) {
    const severity = problems[0]?.severity;
    Object.assign(this.#part(".badge"), {
      hidden: !severity,
      className: `badge ${severity ?? ""}`,
      textContent: count(problems.filter((problem) => problem.severity === severity).length, severity),
    });
  }

  #flash() {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const ring = (colour) => ({ boxShadow: `0 0 0 4px ${colour}` });
    this.element.animate([ring("var(--accent)"), ring("transparent")], 1200);
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}

function show(image, picture) {
  const address = picture && `${picture.folder}small.png`;
  if (address && image.getAttribute("src") !== address) image.src = address;
}
