/** What a lesson keeps from the class. Whatever would give its answer is left out of the page, and not merely hidden. */
import { current } from "./state.js";

/** In a lesson, until its answer is revealed. */
export const answersHidden = () => current().lesson > 0 && current().stage !== "reveal";
