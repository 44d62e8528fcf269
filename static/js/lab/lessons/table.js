/** The lessons: what each asks, and how it sets the lab up. Old links name them by these numbers. */

import { t } from "../words.js";

/**
 * @typedef {object} Lesson
 * @property {number} number
 * @property {string} level The ages and school years that it suits.
 * @property {() => string} question
 * @property {() => string} setting What the class must know before it guesses.
 * @property {() => string[]} choices
 * @property {number | null} right The right choice. Null where it depends on the class: see `rightOf` in guesses.js.
 * @property {() => string} task What to try.
 * @property {Record<string, any>} start The change of state that begins it.
 * @property {Record<string, any>} [guessing] What holds until the guess, since the rest would give the answer away.
 * @property {Record<string, any>} [trying] What undoes that.
 */

/** The number of the lesson on the school yard. */
export const YARD = 6;
/** The state's shape while the yard has no outline: any that is no parcel. */
export const NO_YARD = "GL";
export const SAO_PAULO = [-46.63, -23.55];
export const PERTH = [115.86, -31.95];
/** Level with the middle of the slice near the pole. */
export const SLICE_LAT = 60;

/** Whatever the class did before, a lesson starts from these. */
const FRESH = {
  stage: "guess",
  only: "",
  left: "mercator",
  right: "lambert",
  centre: [-45, 25],
  colour: "none",
  tissot: true,
  shape: "GL",
  at: null,
  turn: 0,
  beside: "BR",
  more: [],
  zoom: 1,
  look: null,
  axis: 6378137,
  rf: 298.257223563,
};
const MERCATOR_ALONE = { only: "left", left: "mercator", colour: "none", tissot: false };
const BOTH_MAPS = { only: "" };

/** @type {Lesson[]} */
export const LESSONS = [
  {
    number: 1,
    level: t("Ages 11 to 14"),
    question: () => t("Is Greenland as large as Brazil?"),
    setting: () => t("This is Mercator's map of the world. Find both on it."),
    choices: () => [t("Greenland is larger"), t("They are about the same"), t("Brazil is larger")],
    right: 2,
    task: () => t("Drag Greenland down to Brazil, and watch it on both maps."),
    start: { ...FRESH, ...MERCATOR_ALONE, lesson: 1, view: "carry" },
    guessing: MERCATOR_ALONE,
    trying: BOTH_MAPS,
  },
  {
    number: 2,
    level: t("Ages 14 to 17"),
    question: () => t("Can one map keep both areas and shapes?"),
    setting: () => t("Think of a flat map of the world on which every land has its true size and its true shape."),
    choices: () => [t("No flat map can"), t("Yes, but only a round map"), t("Yes, if it is drawn with care")],
    right: 0,
    task: () =>
      t("Move the point from the equator to the far north. Try other maps, and look for one that keeps both."),
    start: { ...FRESH, lesson: 2, view: "point", right: "cylindrical", point: [-45, 60], tissot: false },
    guessing: { colour: "none", tissot: false },
    trying: { tissot: true },
  },
  {
    number: 3,
    level: t("Ages 13 to 17"),
    question: () => t("Is a straight line on the map the shortest way?"),
    setting: () => t("Two planes fly from São Paulo (A) to Perth (B), one along each line."),
    choices: () => [
      t("Yes, the straight line is shorter"),
      t("No, the curve is shorter"),
      t("They are the same length"),
    ],
    right: 1,
    task: () => t("Turn the globe, and compare the two lines on it. Then drag both ends onto the equator."),
    start: {
      ...FRESH,
      ...MERCATOR_ALONE,
      lesson: 3,
      view: "routes",
      right: "globe",
      centre: [35, -60],
      a: SAO_PAULO,
      b: PERTH,
    },
    guessing: MERCATOR_ALONE,
    trying: BOTH_MAPS,
  },
  {
    number: 4,
    level: t("Ages 16 and up: surveying and farming courses"),
    question: () => t("Where does UTM get a farm's area right?"),
    setting: () => t("UTM cuts the world into 60 zones, each 6° wide, and draws each zone on a flat map of its own."),
    choices: () => [
      t("All over the zone"),
      t("Along its middle"),
      t("At its edges"),
      t("Part of the way to each edge"),
    ],
    right: 3,
    task: () => t("Slide the hectare from the middle of the zone to its edge, and find where the error vanishes."),
    start: { ...FRESH, lesson: 4, view: "utm", km: 0 },
  },
  {
    number: 5,
    level: t("Ages 15 and up"),
    question: () => t("Does Lot 1 match its deed?"),
    setting: () =>
      t("The deed says 6.69 alqueires. Each corner was clicked on a satellite picture, and may be about 2 m off."),
    choices: () => [
      t("Yes, to the square metre"),
      t("Yes, as far as the clicks can tell"),
      t("No, land is surely missing"),
    ],
    right: 1,
    task: () => t("Make the clicks more and more exact, and compare the margin with the difference."),
    start: { ...FRESH, lesson: 5, view: "lot", sigma: 2 },
  },
  {
    number: YARD,
    level: t("Ages 10 to 14"),
    question: () => t("How large is our school yard?"),
    setting: () => t("Picture these three sports grounds laid out in the yard, and guess its area."),
    choices: () => [
      t("Less than a volleyball court"),
      t("Between a volleyball and a futsal court"),
      t("Between a futsal court and a football pitch"),
      t("More than a football pitch"),
    ],
    right: null,
    task: () =>
      t("Draw the yard on the map, or walk round it with a phone. Then choose Lab, at the top, to come back."),
    start: { ...FRESH, lesson: YARD, shape: NO_YARD, view: "lessons", sigma: 2 },
  },
  {
    number: 7,
    level: t("Ages 16 and up: solid geometry"),
    question: () => t("Which slice of the globe has more surface?"),
    setting: () => t("Slices A and B are equally thick. Cut them as you would an orange, and compare their peel."),
    choices: () => [t("Slice A, near the pole"), t("Slice B, at the equator"), t("They have the same")],
    right: 2,
    task: () => t("Press Play, and compare the two bands on the unrolled cylinder. Then open Lambert's chord."),
    start: { ...FRESH, lesson: 7, view: "build", figure: "cylinder", lat: SLICE_LAT, t: 0 },
    guessing: { figure: "cylinder", t: 0 },
  },
];

/** @param {number} number */
export const lessonNumbered = (number) => LESSONS.find((lesson) => lesson.number === number);
