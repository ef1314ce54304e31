// A grid of any length, of which only the rows near the screen exist, and only they are asked for.

import { Tile } from "./tile.js";
import { byId, clamp, POINTS_PER_MM } from "./words.js";

const SPARE_ROWS = 1;
const GUESSED_PITCH = 300;

export class Grid {
  #window = byId("window");
  #list = byId("grid");
  /** By position in the list. */
  #tiles = new Map();
  /** The tiles whose entries are still to be fetched. */
  #outdated = new Set();
  #flipped = new Set();
  #fetching = false;
  #generation = 0;
  #source = null;
  #largest;
  #total = 0;
  #columns = 1;
  #pitch = GUESSED_PITCH;
  #current = 0;
  #onOpen;
  #onTotal;

  /** `onOpen` is given a position, and `onTotal` the length of the list. */
  constructor(onOpen, onTotal) {
    this.#onOpen = onOpen;
    this.#onTotal = onTotal;
    addEventListener("scroll", () => this.#arrange(), { passive: true });
    addEventListener("resize", () => this.#arrange());
    this.#window.addEventListener("keydown", (event) => this.#move(event));
    byId("flip-all").addEventListener("change", () => this.#tiles.forEach((tile) => tile.showPictures()));
  }

  /** Empties the grid, before it shows another list. */
  clear() {
    this.#source = null;
    this.#generation++;
    this.#total = this.#current = 0;
    this.#flipped.clear();
    this.#arrange();
    scrollTo(0, 0);
  }

  /** Shows what `source(from, count)` gives, over whatever is there. The tiles take the shape of the `largest`. */
  show(source, largest) {
    this.#source = source;
    this.#largest = largest;
    this.#generation++;
    this.#list.style.setProperty("--tile", `${clamp(1.6 * Math.sqrt(largest.width / POINTS_PER_MM), 10, 30)}rem`);
    this.#list.style.setProperty("--shape", clamp(largest.width / largest.height, 0.5, 4));
    // One tile has to be asked for to learn how many there are.
    this.#total = Math.max(this.#total, 1);
    this.#tiles.forEach((tile) => this.#outdated.add(tile));
    this.#arrange();
  }

  /** Scrolls to a position, and puts the keyboard there. */
  focus(position = this.#current) {
    this.#current = clamp(position, 0, this.#total - 1);
    const top = this.#window.getBoundingClientRect().top + Math.floor(this.#current / this.#columns) * this.#pitch;
    const covered = Math.max(0, document.querySelector(".top").getBoundingClientRect().bottom) + 12;
    scrollBy(0, top < covered ? top - covered : clamp(top + this.#pitch - innerHeight, 0, top - covered));
    this.#arrange();
    this.#tiles.get(this.#current)?.opener.focus({ preventScroll: true });
  }

  flipCurrent() {
    const flip = this.#tiles.get(this.#current)?.flip;
    if (flip && !flip.hidden) flip.click();
  }

  #arrange() {
    const pitch = this.#pitch;
    this.#columns = getComputedStyle(this.#list).gridTemplateColumns.split(" ").length;
    const rows = Math.ceil(this.#total / this.#columns);
    this.#window.style.height = `${rows * pitch}px`;
    const top = this.#window.getBoundingClientRect().top;
    const first = clamp(Math.floor(-top / pitch) - SPARE_ROWS, 0, rows - 1);
    const end = Math.max(first + 1, Math.ceil((innerHeight - top) / pitch) + SPARE_ROWS);
    this.#list.style.transform = `translateY(${first * pitch}px)`;
    this.#keepTiles(first * this.#columns, Math.min(end * this.#columns, this.#total));

    const height = this.#list.firstElementChild?.getBoundingClientRect().height;
    if (height) this.#pitch = height + parseFloat(getComputedStyle(this.#list).rowGap);
    if (Math.abs(this.#pitch - pitch) > 1) this.#arrange();
    else this.#fetch();
  }

  /** No tile that stays is moved in the document, which would take the keyboard from it. */
  #keepTiles(from, to) {
    for (const [position, tile] of this.#tiles) {
      if (position < from || position >= to) {
        if (tile.element.contains(document.activeElement)) this.#window.focus({ preventScroll: true });
        tile.element.remove();
        this.#tiles.delete(position);
        this.#outdated.delete(tile);
      }
    }
    const stop = this.#current >= from && this.#current < to ? this.#current : from;
    for (let position = to - 1; position >= from; position--) {
      if (!this.#tiles.has(position)) this.#addTile(position);
      this.#tiles.get(position).current = position === stop;
    }
  }

  #addTile(position) {
    const tile = new Tile(
      () => this.#onOpen(position),
      (flipped) => (flipped ? this.#flipped.add(position) : this.#flipped.delete(position)),
    );
    tile.element.addEventListener("focusin", () => (this.#current = position));
    this.#list.insertBefore(tile.element, this.#tiles.get(position + 1)?.element ?? null);
    this.#tiles.set(position, tile);
    this.#outdated.add(tile);
  }

  /** One request at a time, so that a fast scroll asks only for where it has come to. */
  async #fetch() {
    const wanted = [...this.#tiles].filter(([, tile]) => this.#outdated.has(tile)).map(([position]) => position);
    if (this.#fetching || !this.#source || wanted.length === 0) return;
    const from = Math.min(...wanted);
    const generation = this.#generation;
    this.#fetching = true;
    // If the server has gone, the page says so, and shows the grid again when it is back.
    const stretch = await this.#source(from, Math.max(...wanted) + 1 - from).catch(() => null);
    this.#fetching = false;
    if (stretch && generation === this.#generation) this.#take(from, stretch);
    if (stretch || generation !== this.#generation) this.#arrange();
  }

  #take(from, { total, entries }) {
    this.#total = total;
    this.#onTotal(total);
    entries.forEach((entry, offset) => {
      const tile = this.#tiles.get(from + offset);
      tile?.fill(entry, this.#largest, this.#flipped.has(from + offset));
      this.#outdated.delete(tile);
    });
  }

  #move(event) {
    const page = this.#columns * Math.max(1, Math.floor(innerHeight / this.#pitch) - 1);
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -this.#columns,
      ArrowDown: this.#columns,
      PageUp: -page,
      PageDown: page,
      Home: -this.#total,
      End: this.#total,
    }[event.key];
    if (step && !event.altKey && !event.metaKey) {
      event.preventDefault();
      this.focus(this.#current + step);
    }
  }
}
