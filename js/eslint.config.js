import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["src/core/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
