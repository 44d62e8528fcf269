/** The lessons: their list, and the banner of the one that is open. */

/** @param {{banner: HTMLElement, list: HTMLElement}} _places */
export function mountLessons(_places) {}
