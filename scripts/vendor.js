/**
 * Bundles each library in package.json's `dependencies` into one ES module, with the licences of all that went in.
 * The pages' import map gives each its package's name. The large ones that read scans are not in the map: each has a
 * folder of its package's name, and is compressed here so that no server need do it.
 *
 * Run it from the folder that holds package.json:
 *
 *     node scripts/vendor.js static/vendor
 */

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Of these libraries, only what our scripts import is bundled. */
const USED = {
  "d3-contour": ["contours"],
  "d3-geo": [
    "geoArea",
    "geoCentroid",
    "geoCircle",
    "geoContains",
    "geoDistance",
    "geoGraticule",
    "geoInterpolate",
    "geoMercator",
    "geoPath",
    "geoProjection",
    "geoRotation",
  ],
};
/** By the name that each is given. pdf.js 4's legacy build is the last made for Chrome 103. */
const SCAN_MODULES = {
  "pdfjs-dist/pdf": "pdfjs-dist/legacy/build/pdf.mjs",
  "pdfjs-dist/worker": "pdfjs-dist/legacy/build/pdf.worker.mjs",
  "tesseract.js-core/core": "tesseract.js-core/tesseract-core-simd-lstm.js",
};
/** The recogniser's worker unpacks these itself. All our browsers have SIMD, so one core serves them. */
const SCAN_DATA = {
  "tesseract.js-core/core.wasm.gz": "tesseract.js-core/tesseract-core-simd-lstm.wasm",
  "@tesseract.js-data/por/por.traineddata.gz": "@tesseract.js-data/por/4.0.0_best_int/por.traineddata.gz",
};
/** What these packages' own files leave unsaid. */
const CREDITS = {
  "@tesseract.js-data/por":
    "The package declares the MIT licence, and names Balearica and jeromewu as its authors. It holds the Tesseract " +
    "project's Portuguese model, which is under the Apache License 2.0, printed below for tesseract.js-core.",
  "pdfjs-dist":
    "Copyright Mozilla Foundation. It includes core-js (MIT licence, copyright Denis Pushkarev) and OpenJPEG " +
    "(BSD 2-clause licence, copyright Université catholique de Louvain and others).",
  "tesseract.js-core":
    "It is Tesseract compiled with Leptonica (BSD 2-clause licence, copyright Leptonica) and the picture libraries " +
    "that Leptonica uses, and so is based in part on the work of the Independent JPEG Group.",
};

const target = process.argv[2];
const { dependencies, browserslist } = JSON.parse(readFileSync("package.json", "utf8"));

/** @param {string} path As "node_modules/idb/build/index.js", or "@scope/name/index.js". */
const packageOf = (path) => /^(?:.*node_modules\/)?((?:@[^/]+\/)?[^/]+)/.exec(path)[1];

const forScans = Object.keys({ ...SCAN_MODULES, ...SCAN_DATA }).map(packageOf);
const libraries = Object.keys(dependencies).filter((name) => name !== "esbuild" && !forScans.includes(name));

/** @type {import("esbuild").Plugin} */
const onlyWhatIsUsed = {
  name: "only-what-is-used",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === "entry-point" && USED[path] ? { path, namespace: "used" } : undefined,
    );
    onLoad({ filter: /./, namespace: "used" }, ({ path }) => ({
      contents: `export { ${USED[path]} } from "${path}";`,
      resolveDir: ".",
    }));
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: { ...Object.fromEntries(libraries.map((name) => [name, name])), ...SCAN_MODULES },
  outdir: target,
  bundle: true,
  format: "esm",
  minify: true,
  legalComments: "none",
  banner: { js: "/* For copyright and licence, see LICENCES.txt in the folder vendor. */" },
  target: browserslist.map((browser) => browser.replace("ios_saf", "ios").replace(" ", "")),
  // Tesseract has a branch for Node. Without it, Node runs the same code as a browser, as the tests want.
  external: ["crypto", "fs"],
  define: { process: "undefined" },
  plugins: [onlyWhatIsUsed],
  metafile: true,
  write: false,
});

/** @param {string} name */
function licenceOf(name) {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file && !CREDITS[name]) throw new Error(`${name} has no licence file.`);
  return [name, CREDITS[name], file && readFileSync(join(folder, file), "utf8")].filter(Boolean).join("\n\n");
}

/**
 * @param {string} path
 * @param {Uint8Array} contents
 */
function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

const sources = Object.keys(metafile.inputs).filter((path) => !path.startsWith("used:"));
const packages = new Set([...sources.map(packageOf), ...forScans]);
const licences = [...packages].sort().map(licenceOf);
rmSync(target, { recursive: true, force: true });
for (const { path, contents } of outputFiles) write(path, contents);
for (const name of Object.keys(SCAN_MODULES))
  write(join(target, `${name}.js.gz`), gzipSync(readFileSync(join(target, `${name}.js`))));
for (const [name, source] of Object.entries(SCAN_DATA)) {
  const contents = readFileSync(join("node_modules", source));
  write(join(target, name), source.endsWith(".gz") ? contents : gzipSync(contents));
}
writeFileSync(join(target, "LICENCES.txt"), licences.join("\n\n"));
