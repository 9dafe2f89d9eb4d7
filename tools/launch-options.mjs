/** Puppeteer's options for the browser that `tools/test.ts` found, shared by the unit and end-to-end tests. */
export const firefox = process.env.TEST_BROWSER === "firefox"

/** @returns {import("puppeteer-core").LaunchOptions} */
export function launchOptions() {
  const executablePath = process.env[firefox ? "FIREFOX_PATH" : "CHROME_PATH"]
  if (!executablePath) throw new Error("Run this through an npm script, which finds a browser first.")
  if (firefox) return { browser: "firefox", executablePath, headless: true }
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    // The address bar's pop-ups are web pages, which every new window would load.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  ]
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push("--no-sandbox")
  return { executablePath, headless: true, args }
}
