/** The lab's state to and from a query. `arealambert/lab/state.py` is the reference, and a test holds this to it. */

/** @typedef {[lon: number, lat: number]} Point */
/** @typedef {"left" | "right"} Side */
/** @typedef {{id: string, at: Point | null, turn: number}} FurtherShape */
/**
 * @typedef {object} State
 * @property {"carry" | "point" | "routes" | "utm" | "sheets" | "sphere" | "lot" | "lessons" | "build"} view
 * @property {number} lesson
 * @property {"guess" | "try" | "reveal"} stage
 * @property {boolean} big
 * @property {string} left
 * @property {string} right
 * @property {"" | Side} only
 * @property {Point} centre
 * @property {number} zone
 * @property {number} zoom
 * @property {Point | null} look
 * @property {"none" | "area" | "angle"} colour
 * @property {boolean} tissot
 * @property {string} shape
 * @property {Point | null} at
 * @property {number} turn
 * @property {string} beside
 * @property {FurtherShape[]} more
 * @property {Point} point
 * @property {Point} a
 * @property {Point} b
 * @property {number} km
 * @property {number} scale
 * @property {"WGS84" | "SAD69"} datum
 * @property {number} lat
 * @property {number} lat2
 * @property {number} width
 * @property {number} axis
 * @property {number} rf
 * @property {number} sigma
 * @property {"chord" | "cylinder" | "ellipse" | "strips"} figure
 * @property {number} t
 */
/** @typedef {(value: unknown) => unknown} Reader Takes text or a value, and gives undefined for what it cannot read. */

export const MOST_FURTHER_SHAPES = 8;
/** In metres. */
export const AXIS_RANGE = [1, 1e9];
/** Of 1/f, which may also be 0 for a sphere. */
export const RF_RANGE = [2, 1e9];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+(\.0+)?$/;
const YES = /^(1|on|t|true|y|yes)$/i;
const NO = /^(0|off|f|false|n|no)$/i;

/**
 * @param {unknown} value
 * @param {RegExp} [pattern]
 */
function toNumber(value, pattern = DECIMAL) {
  if (typeof value === "number") return value;
  const text = String(value)
    .trim()
    .replace(/(?<=\d)_(?=\d)/g, "");
  return pattern.test(text) ? Number(text) : Number.NaN;
}

/** @type {(low: number, high: number, pattern?: RegExp) => (value: unknown) => number | undefined} */
const between = (low, high, pattern) => (value) => {
  const number = toNumber(value, pattern);
  return number >= low && number <= high ? number : undefined;
};

/** @type {(low: number, high: number) => (value: unknown) => number | undefined} */
const whole = (low, high) => (value) => between(low, high, WHOLE)(String(value));

/** @type {(...choices: unknown[]) => Reader} */
const oneOf =
  (...choices) =>
  (value) =>
    choices.find((choice) => choice === value);

/** @type {(longest: number) => (value: unknown) => string | undefined} */
const text = (longest) => (value) => (typeof value === "string" && [...value].length <= longest ? value : undefined);

/** @type {Reader} */
const yesOrNo = (value) => YES.test(String(value)) || (NO.test(String(value)) ? false : undefined);

/** @param {number} value */
const tidy = (value) => Number(value.toFixed(4)) + 0;

/** @param {number} degrees */
const wrapped = (degrees) => degrees - 360 * Math.floor((degrees + 180) / 360);

/**
 * @param {unknown} value
 * @returns {Point | undefined}
 */
function point(value) {
  const parts = Array.isArray(value) ? value : String(value).split(",");
  const [lon, lat] = parts.map(between(-1e4, 1e4));
  if (parts.length !== 2 || lon === undefined || lat === undefined) return undefined;
  return [tidy(wrapped(lon)), tidy(Math.min(Math.max(lat, -89.9), 89.9))];
}

/** @param {unknown} value */
const pointOrNone = (value) => (value === null ? null : point(value));

/** @param {unknown} value */
function turn(value) {
  // A gesture gives more digits than an address needs.
  return between(-1e4, 1e4)(typeof value === "number" ? tidy(value) : value);
}

/**
 * @param {string | FurtherShape} value
 * @returns {FurtherShape | undefined}
 */
function furtherShape(value) {
  const [name, ...numbers] = typeof value === "string" ? value.split(",") : [];
  const given =
    typeof value === "string" ? { id: name, at: numbers.length ? numbers.slice(0, 2) : null, turn: numbers[2] } : value;
  const [id, at, degrees] = [text(900)(given.id), pointOrNone(given.at ?? null), turn(given.turn ?? 0)];
  return id && at !== undefined && degrees !== undefined ? { id, at, turn: degrees } : undefined;
}

/** @type {Reader} */
function furtherShapes(value) {
  const shapes = (Array.isArray(value) ? value : String(value).split(";").filter(Boolean)).map(furtherShape);
  return shapes.length <= MOST_FURTHER_SHAPES && shapes.every(Boolean) ? shapes : undefined;
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function written(value) {
  if (typeof value === "string") return value;
  if (!Array.isArray(value)) return String(Number(Number(value).toPrecision(12)));
  if (typeof value[0] === "number") return value.map(written).join(",");
  return value.map(({ id, at, turn }) => (at ? `${id},${written(at)},${written(turn)}` : id)).join(";");
}

/**
 * @param {string[]} projections Their ids.
 * @param {number[]} scales The map sheets' denominators.
 */
export function stateFormat(projections, scales) {
  /** @type {Record<keyof State, [usual: unknown, read: Reader]>} */
  const members = {
    view: ["carry", oneOf("carry", "point", "routes", "utm", "sheets", "sphere", "lot", "lessons", "build")],
    lesson: [0, whole(0, 7)],
    stage: ["guess", oneOf("guess", "try", "reveal")],
    big: [false, yesOrNo],
    left: ["mercator", oneOf(...projections)],
    right: ["lambert", oneOf(...projections)],
    only: ["", oneOf("", "left", "right")],
    centre: [[-45, 25], point],
    zone: [22, whole(1, 60)],
    zoom: [1, between(1, 64)],
    look: [null, pointOrNone],
    colour: ["none", oneOf("none", "area", "angle")],
    tissot: [true, yesOrNo],
    shape: ["GL", text(900)],
    at: [null, pointOrNone],
    turn: [0, turn],
    beside: ["BR", text(5)],
    more: [[], furtherShapes],
    point: [[-52.93, -24.15], point],
    a: [[-46.63, -23.55], point],
    b: [[115.86, -31.95], point],
    km: [0, between(-340, 340)],
    scale: [100_000, (value) => oneOf(...scales)(whole(1, 1e9)(value))],
    datum: ["WGS84", oneOf("WGS84", "SAD69")],
    lat: [-24, between(-90, 90)],
    lat2: [-20, between(-90, 90)],
    width: [6, between(Number.MIN_VALUE, 360)],
    axis: [6378137, between(AXIS_RANGE[0], AXIS_RANGE[1])],
    rf: [298.257223563, (value) => between(0, 0)(value) ?? between(RF_RANGE[0], RF_RANGE[1])(value)],
    sigma: [2, between(0.01, 100)],
    figure: ["chord", oneOf("chord", "cylinder", "ellipse", "strips")],
    t: [0, between(0, 1)],
  };
  const rows = Object.entries(members);
  const usual = /** @type {State} */ (Object.fromEntries(rows.map(([name, [value]]) => [name, value])));
  /** @type {(first: unknown, second: unknown) => boolean} */
  const same = (first, second) => first === second || JSON.stringify(first) === JSON.stringify(second);

  /**
   * What cannot be read stays as it was. So does what is equal, and the state itself if nothing changes.
   * @param {State} state
   * @param {Record<string, unknown>} patch
   * @returns {State}
   */
  function patched(state, patch) {
    const changes = rows
      .filter(([name]) => patch[name] !== undefined)
      .map(([name, [, read]]) => [name, read(patch[name])])
      .filter(([name, value]) => value !== undefined && !same(value, state[/** @type {keyof State} */ (name)]));
    return changes.length ? { ...state, ...Object.fromEntries(changes) } : state;
  }

  return {
    usual,
    patched,
    /** @param {string} query One that was cut short or mistyped still opens, with defaults for what cannot be read. */
    read: (query) => patched(usual, Object.fromEntries(new URLSearchParams(query))),
    /** @param {State} state What differs from the defaults is written, with no "?". */
    write(state) {
      const changed = Object.entries(state).filter(
        ([name, value]) => !same(value, usual[/** @type {keyof State} */ (name)]),
      );
      const query = new URLSearchParams(changed.map(([name, value]) => [name, written(value)]));
      return query.toString().replace(/%2C|%7E|%3B/g, decodeURIComponent);
    },
  };
}
