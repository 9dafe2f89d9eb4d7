/** Sets up and starts the Phoenix demo. */
import { spawn, spawnSync, type ChildProcess } from "node:child_process"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { bundleAssets } from "../demo/bundle.js"
import { onPath } from "./browsers.js"

export const PHOENIX_DIR = fileURLToPath(new URL("../demo/phoenix", import.meta.url))

function mix(args: string[], loud = false): boolean {
  return (
    spawnSync("mix", args, { cwd: PHOENIX_DIR, stdio: loud ? ["ignore", "inherit", "inherit"] : "ignore" })
      .status === 0
  )
}

/** Gets the dependencies and builds the app. Returns what is missing when it cannot. */
export async function preparePhoenix(): Promise<string | undefined> {
  if (!onPath("mix")) return "Elixir is missing: there is no `mix` on PATH. Install Elixir 1.15 or later."
  if (!mix(["deps.loadpaths", "--no-compile"])) {
    if (!mix(["help", "hex"])) return "Hex is missing. Run `mix local.hex` to install it."
    if (!mix(["deps.get"], true))
      return "The Hex packages are missing: `mix deps.get` failed in demo/phoenix."
  }
  const folder = join(PHOENIX_DIR, "priv/static/assets")
  const { files } = await bundleAssets()
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, contents] of files) writeFileSync(join(folder, name), contents)
  if (!mix(["compile"], true)) return "The app does not compile. It needs Elixir 1.15 or later."
}

/** `flags` go to the Erlang VM's launcher, to name a node for example. */
export function spawnPhoenix(
  env: NodeJS.ProcessEnv,
  stdio: "inherit" | "pipe",
  flags: string[] = [],
): ChildProcess {
  return spawn("elixir", [...flags, "-S", "mix", "phx.server"], {
    cwd: PHOENIX_DIR,
    env: { ...process.env, ...env },
    stdio,
  })
}
