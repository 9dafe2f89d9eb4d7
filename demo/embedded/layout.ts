/** The twin of `DemoWeb.Layouts`. */
import { readdirSync, readFileSync } from "node:fs"
import { attrs, escape, html, link, type Template } from "./live/html.js"

const PAGES = [
  { name: "board", label: "Board", path: "/" },
  { name: "shopping", label: "Shopping", path: "/shopping" },
  { name: "zones", label: "Zones", path: "/zones" },
  { name: "form", label: "Form", path: "/form" },
  { name: "tree", label: "Tree", path: "/tree" },
  { name: "items", label: "Items", path: "/items" },
  { name: "table", label: "Table", path: "/table" },
  { name: "colors", label: "Colors", path: "/colors" },
  { name: "hooks", label: "Hooks", path: "/hooks" },
]
const TEMPLATES = new URL("../phoenix/lib/demo_web/live/", import.meta.url)
const sources = new Map<string, string>()

/** The Phoenix app's templates for a page and its components, which both servers show. */
function sourceOf(name: string): string {
  if (!sources.has(name)) {
    const own = `${name}_live.html.heex`
    const files = readdirSync(TEMPLATES)
      .filter((file) => file.startsWith(`${name}_`) && file.endsWith(".html.heex"))
      .sort((a, b) => Number(b === own) - Number(a === own))
    const texts = files.map((file) => `<%!-- ${file} --%>\n${readFileSync(new URL(file, TEMPLATES), "utf8")}`)
    sources.set(name, texts.join("\n"))
  }
  return sources.get(name)!
}

export function layout(page: string, room: string, content: Template): Template {
  const query = room === "lobby" ? "" : `?room=${room}`
  const links = PAGES.map(
    ({ name, label, path }) =>
      html`<a ${link("navigate", path + query)} ${attrs({ "aria-current": name === page && "page" })}
        >${label}</a
      >`,
  )
  return html`<header class="site">
      <span class="brand">lv-elements</span>
      <nav aria-label="Demos">${links}</nav>
      <span class="server">Node stand-in</span>
    </header>
    <main class="page page-${page}">
      ${content}
      <section class="source" aria-labelledby="source-title">
        <h2 id="source-title">The HEEx of this page</h2>
        <pre tabindex="0"><code>${sourceOf(page)}</code></pre>
      </section>
    </main>`
}

export function rootLayout(id: string, title: string, markup: string): string {
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title data-suffix=" · lv-elements">${escape(title)} · lv-elements</title>
    <link rel="icon" href="/assets/icon.svg" />
    <link rel="stylesheet" href="/assets/app.css" />
    <script type="module" src="/assets/app.js"></script>
  </head>
  <body><div id="${id}" data-phx-main data-phx-session="{}" data-phx-static="">${markup}</div></body>
</html>`
}
