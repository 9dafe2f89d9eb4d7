import { esbuildPlugin } from "@web/dev-server-esbuild"
import { chromeLauncher } from "@web/test-runner"
import { launchOptions } from "./tools/launch-options.mjs"

export default {
  files: ["{bridge,elements}/**/*.test.ts"],
  hostname: "127.0.0.1",
  nodeResolve: { exportConditions: ["browser", "production"] },
  plugins: [esbuildPlugin({ ts: true, target: "es2022" })],
  browsers: [chromeLauncher({ launchOptions: launchOptions() })],
  // Real focus and a real pointer belong to one page at a time.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testFramework: { config: { timeout: 20_000 } },
}
