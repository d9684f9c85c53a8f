import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tscompat from "@koddsson/eslint-plugin-tscompat";
import globals from "globals";
import typescript from "typescript-eslint";
import { browserslist, missingStatics } from "./scripts/browsers.js";

export default defineConfig(
  { ignores: ["dist", "pkg", "target", "fuzz", "test-results"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["npm/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["www/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    plugins: { tscompat },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Every API that is used, by its type, against MDN's data for the supported browsers.
      "tscompat/tscompat": ["error", { browserslist }],
      "no-restricted-properties": ["error", ...missingStatics()],
      "@typescript-eslint/explicit-function-return-type": [
        "error",
        { allowExpressions: true, allowHigherOrderFunctions: true },
      ],
    },
  },
);
