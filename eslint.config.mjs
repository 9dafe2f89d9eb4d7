import js from "@eslint/js"
import globals from "globals"
import tseslint from "typescript-eslint"

/** The folders of the sortable list. Each imports only from those before it, and none from the files above them. */
const LIST_LAYERS = ["model", "layout", "a11y", "look", "order", "drop", "drag", "input"]
/** The elements work without LiveView, and meet the bridge in the protocol alone. */
const BEYOND_PROTOCOL = ["phoenix*", "**/bridge/*", "!**/bridge/protocol.js"]
const PRIVATE_NAME = "/data-phx-|phx-[a-z]+-loading|phx-connected|phxPrivate/"
const TESTS = ["**/*.test.ts", "**/testing.ts"]

const forbidImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] })

export default tseslint.config(
  { ignores: ["dist", ".cache", "demo/phoenix"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["elements/*/**/*.ts"], ignores: TESTS, rules: forbidImports({ group: BEYOND_PROTOCOL }) },
  {
    files: ["elements/shared/*.ts"],
    ignores: TESTS,
    rules: forbidImports({ group: BEYOND_PROTOCOL }, { regex: "^\\.\\./(?!\\.\\./bridge/)" }),
  },
  LIST_LAYERS.map((layer, index) => ({
    files: [`elements/sortable-list/${layer}/*.ts`],
    ignores: TESTS,
    rules: forbidImports(
      { group: BEYOND_PROTOCOL },
      {
        regex: `^\\.\\./(?!(${["\\.\\.", ...LIST_LAYERS.slice(0, index)].join("|")})/)`,
        message: `The list's imports run one way: ${LIST_LAYERS.join(" < ")}.`,
      },
    ),
  })),
  {
    files: ["elements/**/*.ts", "bridge/**/*.ts"],
    ignores: [...TESTS, "bridge/internals/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...["Literal[value=%]", "TemplateElement[value.raw=%]", "Identifier[name=%]"].map((selector) => ({
          selector: selector.replace("%", PRIVATE_NAME),
          message: "LiveView's private names belong in bridge/internals/. An element asks the protocol.",
        })),
      ],
    },
  },
  {
    files: ["bridge/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            { group: ["**/elements/**"] },
            { group: ["phoenix*", "lit", "@lit/*"], allowTypeImports: true },
          ],
        },
      ],
    },
  },
  // Chai's assertions are property reads.
  { files: ["**/*.test.ts"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
)
