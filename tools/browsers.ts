/** Finds a browser for the tests: from a setting, then on PATH, else by installing one. */
import { Browser, detectBrowserPlatform, install, resolveBuildId } from "@puppeteer/browsers"
import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { delimiter, join, resolve } from "node:path"

export type BrowserName = "chromium" | "firefox"

const KNOWN = {
  chromium: {
    setting: "CHROME_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    application: "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    debian: "chromium",
    download: Browser.CHROME,
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox", "firefox-esr"],
    application: "/Applications/Firefox.app/Contents/MacOS/firefox",
    debian: "firefox-esr",
    download: Browser.FIREFOX,
  },
}

export function onPath(command: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync)
}

export async function findBrowser(name: BrowserName): Promise<string> {
  const { setting, commands, application, debian, download } = KNOWN[name]
  const configured = process.env[setting]
  if (configured && !existsSync(configured))
    throw new Error(`${setting} is ${configured}, which does not exist.`)
  const installed = (): string | undefined =>
    [...commands.map(onPath), application].find((path) => path && existsSync(path))
  const found = configured || installed() || (aptInstall(debian) && installed())
  if (found) return found
  try {
    console.log(`Found no ${name}. Downloading one into .cache/.`)
    const buildId = await resolveBuildId(download, detectBrowserPlatform()!, "stable")
    return (await install({ browser: download, buildId, cacheDir: resolve(".cache/browsers") }))
      .executablePath
  } catch (cause) {
    throw new Error(`Found no ${name} and could not get one. Install it, or set ${setting}.`, { cause })
  }
}

/** Makes sure of WebKitGTK's driver, and of a virtual screen for it: it has no headless mode. */
export function findWebKit(): void {
  if (onPath("WebKitWebDriver") && onPath("Xvfb")) return
  if (!aptInstall("webkit2gtk-driver", "xvfb"))
    throw new Error("Install the packages webkit2gtk-driver and xvfb.")
}

/** Installs Debian packages, when this is Debian and we are root. */
function aptInstall(...packages: string[]): boolean {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return false
  console.log(`Installing ${packages.join(", ")} with apt-get.`)
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" }
  return [["update"], ["install", "-y", "--no-install-recommends", ...packages]].every(
    (command) =>
      spawnSync("apt-get", ["-qq", ...command], { env, stdio: ["ignore", "ignore", "inherit"] }).status === 0,
  )
}
