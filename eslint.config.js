/** Only what the browsers in package.json's `browserslist` can run. Biome checks all else. */
import { ecmaVersion, supported } from "./scripts/browser-support.js";

/** Used only after a test for them. */
const OPTIONAL = ["navigator.share", "navigator.vibrate", "navigator.wakeLock", "window.DeviceOrientationEvent"];
const ENTRIES = ["lab/lab", "parcels/mine", "rooms/board/board", "rooms/join", "survey/survey", "workbench/workbench"];

const ROLE = {
  selector: "MemberExpression[property.name='role']",
  message: "Firefox before 119 ignores this property. Use the attribute.",
};
const TOP_LEVEL_AWAIT = {
  selector: ":matches(AwaitExpression, ForOfStatement[await=true]):not(:function *)",
  message: "Safari may run this module's importers before it has finished. Only a page's entry script may wait.",
};
const HISTORY = [
  ["history", "pushState"],
  ["history", "replaceState"],
  ["location", "assign"],
].map(([object, property]) => ({ object, property, message: "Use web/navigation.js, which knows of open dialogs." }));

export default [
  {
    files: ["static/js/**/*.js"],
    languageOptions: { ecmaVersion: ecmaVersion() },
    plugins: { browsers: { rules: { supported } } },
    rules: {
      "browsers/supported": ["error", ...OPTIONAL],
      "no-restricted-properties": ["error", ...HISTORY],
      "no-restricted-syntax": ["error", ROLE, TOP_LEVEL_AWAIT],
    },
  },
  { files: ENTRIES.map((name) => `static/js/${name}.js`), rules: { "no-restricted-syntax": ["error", ROLE] } },
  { files: ["static/js/web/navigation.js"], rules: { "no-restricted-properties": "off" } },
  { files: ["static/js/web/startup.js"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
];
