/** Starts the Phoenix demo. With `--prepare`, only sets it up. */
import { preparePhoenix, spawnPhoenix } from "./phoenix.js"

const missing = await preparePhoenix()
if (missing) {
  console.error(`${missing}\n\`npm start\` runs the same demo with only Node.`)
  process.exit(1)
}
if (process.argv.includes("--prepare")) process.exit(0)
const server = spawnPhoenix({}, "inherit").on("exit", (code) => process.exit(code ?? 0))
process.on("SIGTERM", () => server.kill())
