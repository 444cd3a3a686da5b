import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-shadow": "error", "prefer-const": "error" } },
  {
    files: ["src/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, d3: "readonly" } },
  },
  {
    // The tests run in Node, and hand some of their functions to the page.
    files: ["browser-test/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
