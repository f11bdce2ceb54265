"use strict";
const { configs } = require("@eslint/js");

const globals = (names) => ({ globals: Object.fromEntries(names.map((name) => [name, "readonly"])) });

module.exports = [
  configs.recommended,
  { languageOptions: { sourceType: "commonjs", ...globals(["process"]) } },
  { files: ["judge/include/**/*.cjs"], languageOptions: globals(["console"]) },
  { files: ["scripts/explain/*.js"], languageOptions: { sourceType: "script", ...globals(["document", "setInterval", "clearInterval",
    "history", "location", "navigator", "window", "Option", "URLSearchParams"]) } },
];
