/** A plot of y against x. `arealambert/lab/chart.py` draws the same for a download. */
import { makeSvg } from "../../web/dom.js";

/** @typedef {{title: string, low: number, high: number, ticks: number[], write: (value: number) => string}} Axis */
/** @typedef {[x: number, y: number]} Pair */

const [WIDTH, HEIGHT] = [600, 400];
const [LEFT, TOP, RIGHT, BOTTOM] = [78, 34, 585, 345];
const LETTER_WIDTH = 9.3;

export class Chart {
  /** @type {Pair[]} */
  #curve = [];

  /**
   * @param {string} title
   * @param {Axis} x
   * @param {Axis} y
   */
  constructor(title, x, y) {
    this.x = x;
    this.y = y;
    this.svg = makeSvg("svg", { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title });
    for (const value of x.ticks) {
      const [at] = this.#place([value, 0]);
      this.svg.append(
        makeSvg("path", { class: "rule", d: `M${at} ${TOP}V${BOTTOM}` }),
        makeSvg("text", { class: "faint", x: at, y: BOTTOM + 20 }, x.write(value)),
      );
    }
    for (const value of y.ticks) {
      const [, at] = this.#place([0, value]);
      this.svg.append(
        makeSvg("path", { class: value ? "rule" : "zero", d: `M${LEFT} ${at}H${RIGHT}` }),
        makeSvg("text", { class: "faint", x: LEFT - 8, y: at + 5, "text-anchor": "end" }, y.write(value)),
      );
    }
    this.svg.append(
      makeSvg("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 10 }, x.title),
      makeSvg("text", { x: 4, y: 18, "text-anchor": "start" }, y.title),
    );
  }

  /**
   * @param {Pair[]} points
   * @param {string} colour
   */
  curve(points, colour) {
    this.#curve = points.map((point) => this.#place(point));
    this.svg.append(makeSvg("path", { class: "curve", d: `M${this.#curve.join(" ")}`, stroke: colour }));
  }

  /**
   * A point with its name, on the side where the curve leaves room.
   * @param {Pair} point
   * @param {string} label
   * @param {string} fill
   */
  mark(point, label, fill, below = false) {
    const [cx, cy] = this.#place(point);
    const [half, y] = [(label.length * LETTER_WIDTH) / 2, cy + (below ? 24 : -12)];
    const [right, left] = [1, -1].map((side) => Math.min(Math.max(cx + side * (8 + half), LEFT + half), WIDTH - half));
    /** @param {number} x */
    const crossings = (x) =>
      this.#curve.filter((on) => Math.abs(on[0] - x) < half && Math.abs(on[1] - y + 6) < 12).length;
    this.svg.append(
      makeSvg("circle", { class: "mark", cx, cy, r: 7, fill }),
      makeSvg("text", { class: "mark", x: crossings(left) < crossings(right) ? left : right, y, fill }, label),
    );
  }

  /**
   * A place on the x axis, with nothing said of its y.
   * @param {number} value
   * @param {string} label
   * @param {string} colour
   */
  upright(value, label, colour) {
    const [x] = this.#place([value, 0]);
    this.svg.append(makeSvg("path", { class: "curve", d: `M${x} ${TOP}V${BOTTOM}`, stroke: colour }));
    const side = value > 0 ? { x: x - 8, "text-anchor": "end" } : { x: x + 8, "text-anchor": "start" };
    this.svg.append(makeSvg("text", { class: "mark", y: TOP + 18, fill: colour, ...side }, label));
  }

  /**
   * @param {Pair} point
   * @returns {Pair}
   */
  #place([x, y]) {
    const across = LEFT + ((x - this.x.low) / (this.x.high - this.x.low)) * (RIGHT - LEFT);
    const down = BOTTOM - ((y - this.y.low) / (this.y.high - this.y.low)) * (BOTTOM - TOP);
    return [Number(across.toFixed(1)), Number(down.toFixed(1))];
  }
}
