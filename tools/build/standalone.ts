/** Makes dist/lv-elements.js, which holds its dependencies, and the notices that their licences ask for. */
import { build } from "esbuild"
import { readFileSync, writeFileSync } from "node:fs"
import { minify } from "terser"
import { ENTRIES } from "../entries.js"
import { compactCss } from "./compact-css.js"

export async function buildStandalone(): Promise<void> {
  const { outputFiles, metafile } = await build({
    entryPoints: [ENTRIES.index!],
    outfile: "dist/lv-elements.js",
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    legalComments: "none",
    sourcemap: "external",
    inject: ["tools/build/html-element.ts"],
    // Its source is 2 kB smaller than its build, which has plugins that we do not use and Babel's helpers.
    alias: { sortablejs: "sortablejs/src/Sortable.js" },
    plugins: [compactCss],
    metafile: true,
    write: false,
  })
  const text = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  )
  const bundled = [...new Set(packages)].sort()
  const licenceOf = (folder: string): string => readFileSync(`${folder}/LICENSE`, "utf8").trim()
  const notices = bundled.map(
    (name) => `${name}\n${"=".repeat(name.length)}\n\n${licenceOf(`node_modules/${name}`)}\n`,
  )

  const { code, map } = await minify(text(".js"), {
    module: true,
    compress: { passes: 2 },
    format: {
      preamble: `/*! lv-elements (MIT), with ${bundled.join(", ")}. See THIRD-PARTY-NOTICES.txt. */`,
    },
    sourceMap: { content: text(".map"), url: "lv-elements.js.map", includeSources: true },
  })
  writeFileSync("dist/lv-elements.js", code!)
  writeFileSync("dist/lv-elements.js.map", map as string)
  writeFileSync(
    "dist/THIRD-PARTY-NOTICES.txt",
    `lv-elements.js holds these libraries.\n\n${notices.join("\n")}`,
  )
}
