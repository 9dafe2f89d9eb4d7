// Lets `npm start` and `npm test` be the first command in a fresh clone. It runs before any dependency exists.
import { execSync } from "node:child_process"
import { existsSync } from "node:fs"

if (!existsSync(new URL("../node_modules/.package-lock.json", import.meta.url))) {
  execSync("npm ci --include=dev --no-audit --no-fund", { stdio: "inherit" })
}
