"use strict";
const { configs } = require("@eslint/js");

const globals = (names) => ({ globals: Object.fromEntries(names.map((name) => [name, "readonly"])) });

module.exports = [
  configs.recommended,
  { languageOptions: { sourceType: "commonjs", ...globals(["process"]) } },
  { files: ["scripts/explain/*.js"], languageOptions: globals(["document", "setInterval", "clearInterval"]) },
];
