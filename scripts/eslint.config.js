"use strict";
const { configs } = require("@eslint/js");

const globals = (names) => ({ globals: Object.fromEntries(names.map((name) => [name, "readonly"])) });

module.exports = [
  configs.recommended,
  { languageOptions: { sourceType: "commonjs", ...globals(["process"]) } },
  { files: ["judge/include/**/*.cjs", "problems/**"], languageOptions: globals(["console", "__dirname"]) },
  { files: ["problems/**"], rules: { "no-unused-vars": ["error", { vars: "local", varsIgnorePattern: "^strStr$" }] } },
  { files: ["scripts/explain/*.js"], languageOptions: { sourceType: "script", ...globals(["document", "setInterval", "clearInterval",
    "history", "location", "navigator", "window", "Option", "URLSearchParams"]) } },
];
