/** Map sheets, with their true and UTM areas (Oliveira, Ferreira and Cintra). */

import { ellipsoidOf, WGS84 } from "../ellipsoid.js";
import { utmGrid, zoneContaining } from "../utm.js";
import { quadrangleArea } from "./figures-of-earth.js";

const [SOUTH_LIMIT, NORTH_LIMIT] = [-80, 84];
const SECONDS = 3600;
const FULL_TURN = 360 * SECONDS;

/** One sheet, by its row and column from 0°, 0°. */
export class Sheet {
  /**
   * @param {readonly number[]} size Its height and width in seconds of arc: a member of the page's `config.scales`.
   * @param {number} row
   * @param {number} column
   */
  constructor(size, row, column) {
    this.size = size;
    this.row = row;
    this.column = column;
  }

  /**
   * The sheet of a point, or the nearest one within UTM's latitudes.
   * @param {number} lon
   * @param {number} lat
   * @param {readonly number[]} size
   */
  static containing(lon, lat, size) {
    const within = Math.min(Math.max(lat, SOUTH_LIMIT), NORTH_LIMIT - 1e-9);
    return new Sheet(size, Math.floor((within * SECONDS) / size[0]), Math.floor((lon * SECONDS) / size[1]));
  }

  /**
   * So many sheets to the east and to the north.
   * @param {number} east
   * @param {number} north
   */
  neighbour(east, north) {
    return new Sheet(this.size, this.row + north, this.column + east);
  }

  /** @returns {[west: number, south: number, east: number, north: number]} */
  get bounds() {
    const [height, width] = this.size;
    const seconds = this.column * width;
    const west = (seconds - FULL_TURN * Math.floor(seconds / FULL_TURN + 0.5)) / SECONDS;
    return [west, (this.row * height) / SECONDS, west + width / SECONDS, ((this.row + 1) * height) / SECONDS];
  }

  /** @returns {[lon: number, lat: number]} */
  get centre() {
    const [west, south, east, north] = this.bounds;
    return [(west + east) / 2, (south + north) / 2];
  }

  /** Whether UTM reaches it. */
  get exists() {
    return SOUTH_LIMIT < this.centre[1] && this.centre[1] < NORTH_LIMIT;
  }

  get zone() {
    const [lon, lat] = this.centre;
    return zoneContaining({ lon, lat });
  }

  /**
   * In m²: the true area; the grid's, with the four corners joined straight as in the paper; and the grid's divided by
   * k², with k taken at the centre or as its mean at the corners.
   * @param {import("./figures-of-earth.js").Figure} [figure] One of the Earth's own ellipsoids.
   */
  areas({ a, f } = WGS84) {
    const [[west, south, east, north], [lon, lat]] = [this.bounds, this.centre];
    const grid = utmGrid(this.zone, ellipsoidOf(a, f));
    const corners = [
      { lon: west, lat: south },
      { lon: east, lat: south },
      { lon: east, lat: north },
      { lon: west, lat: north },
    ];
    const [p, q, r, s] = corners.map(grid.forward);
    const utm = Math.abs((r.x - p.x) * (s.y - q.y) - (r.y - p.y) * (s.x - q.x)) / 2;
    const meanScale = corners.reduce((sum, corner) => sum + grid.scale(corner), 0) / 4;
    return {
      true: quadrangleArea(south, north, east - west, { a, f }),
      utm,
      byCentre: utm / grid.scale({ lon, lat }) ** 2,
      byCorners: utm / meanScale ** 2,
    };
  }
}
