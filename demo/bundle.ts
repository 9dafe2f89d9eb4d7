/** Builds the scripts and the stylesheet that both demo servers serve. */
import { build } from "esbuild"
import { readFileSync } from "node:fs"
import { basename } from "node:path"
import { fileURLToPath } from "node:url"

export interface Assets {
  files: Map<string, Uint8Array>
  liveViewVersion: string
}

const CLIENTS: Record<string, string> = {
  "1.0": "phoenix_live_view_1_0",
  "1.1": "phoenix_live_view_1_1",
  "1.2": "phoenix_live_view",
}

/** `LIVEVIEW_CLIENT` picks the version of LiveView's client. */
export async function bundleAssets(): Promise<Assets> {
  const client = CLIENTS[process.env.LIVEVIEW_CLIENT || "1.2"]
  if (!client) throw new Error(`Set LIVEVIEW_CLIENT to one of ${Object.keys(CLIENTS).join(", ")}.`)
  const root = new URL("..", import.meta.url)
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(root),
    entryPoints: [
      "demo/assets/app.ts",
      "demo/assets/lab.ts",
      "demo/assets/app.css",
      "demo/assets/icon.svg",
      "demo/assets/web-awesome-theme.css",
    ],
    alias: { phoenix_live_view: client === CLIENTS["1.0"] ? "./demo/assets/live-view-1.0.js" : client },
    loader: { ".svg": "copy" },
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    outdir: "assets",
    write: false,
  })
  const manifest = readFileSync(new URL(`node_modules/${client}/package.json`, root), "utf8")
  return {
    files: new Map(outputFiles.map(({ path, contents }) => [basename(path), contents])),
    liveViewVersion: (JSON.parse(manifest) as { version: string }).version,
  }
}
