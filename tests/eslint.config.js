import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/", "**/wwwroot/sprites/"] },
  js.configs.recommended,
  { rules: { "max-len": ["error", 120], "max-statements-per-line": "error" } },
  { files: ["src/**", "samples/**"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
