import type { Plugin } from "esbuild"
import { readFileSync } from "node:fs"

/** Takes the line breaks and indentation out of `css` templates, which no minifier looks into. */
export const compactCss: Plugin = {
  name: "compact-css",
  setup(build) {
    build.onLoad({ filter: /styles\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(/css`[^`]*`/g, (template) =>
        template.replace(/(?<=[`{};])\n\s*/g, ""),
      ),
    }))
  },
}
