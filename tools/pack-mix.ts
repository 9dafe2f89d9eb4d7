/** Makes the Mix package, with the built script in it: in elixir/dist, or in the folder that is named. */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"

const named = process.argv[2]
const folder = named ?? "elixir/dist"
if (named && existsSync(named) && readdirSync(named).length) throw new Error(`${named} is not empty.`)

const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string }
if (!readFileSync("elixir/mix.exs", "utf8").includes(`version: "${version}"`))
  throw new Error(`Give elixir/mix.exs the version of package.json, ${version}.`)

rmSync(folder, { recursive: true, force: true })
for (const file of ["lib", "mix.exs", "README.md"])
  cpSync(join("elixir", file), join(folder, file), { recursive: true })
for (const file of ["lv-elements.js", "styles.css", "THIRD-PARTY-NOTICES.txt"])
  cpSync(join("dist", file), join(folder, "priv", file))
cpSync("LICENSE", join(folder, "LICENSE"))

console.log(`The Mix package is in ${folder}. Depend on that path, or run \`mix hex.publish package\` there.`)
