/** The package's elements, and the source of each JavaScript entry. */
export const ELEMENTS = ["tooltip", "sortable-list", "drag-highlight"]

export const ENTRIES: Record<string, string> = {
  index: "elements/index.ts",
  classes: "elements/classes.ts",
  bridge: "bridge/index.ts",
  ...Object.fromEntries(ELEMENTS.map((name) => [name, `elements/${name}/index.ts`])),
}
