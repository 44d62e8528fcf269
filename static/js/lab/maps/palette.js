/** The maps' colours. Land against sea has a contrast of at least 3 to 1, on the globe's shaded side too. */

export const INK = "#14202b";
export const PAPER = "#ffffff";
export const SEA = "#4580b0";
export const LAND = "#f7f2e0";
export const COAST = "#10283c";
export const BORDER = "#a39a7e";
export const GRID = "rgb(16 40 60 / 30%)";
export const LAND_NAME = "#4a432e";
export const SEA_HALO = "#2c5f8a";
export const ELLIPSE = "rgb(255 255 255 / 35%)";
/** From the globe's lit side to its rim. */
export const SHADED_SEA = ["#5590c0", SEA, "#173d60"];
export const SHADED_LAND = ["#fffdf4", LAND, "#b3ab8e"];
