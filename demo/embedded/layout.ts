/** The twin of `DemoWeb.Layouts`. */
import { readdirSync, readFileSync } from "node:fs"
import pages from "../phoenix/priv/pages.json" with { type: "json" }
import { attrs, escape, html, link, type Template } from "./live/html.js"

const LIVE = new URL("../phoenix/lib/demo_web/live/", import.meta.url)
const LANGUAGES = { heex: ".html.heex", elixir: ".ex" }
const sources = new Map(pages.map(({ name }) => [name, renderSource(name)]))

export function labelOf(page: string): string {
  return pages.find(({ name }) => name === page)!.label
}

/** The Phoenix app's files for a page and then for its components, which both servers show. */
function renderSource(page: string): Template {
  const isOwn = (file: string): number => Number(file.startsWith(`${page}_live.`))
  const files = readdirSync(LIVE)
    .filter((file) => file.startsWith(`${page}_`))
    .sort((a, b) => isOwn(b) - isOwn(a))
  const sides = Object.entries(LANGUAGES).map(([language, extension]) => {
    const figures = files.filter((file) => file.endsWith(extension)).map((file) => renderFile(file, language))
    return html`<div>${figures}</div>`
  })
  return html`<div id="source-${page}" class="source" phx-update="ignore">
    <details>
      <summary>The HEEx and the handlers of this page</summary>
      <div class="sides">${sides}</div>
    </details>
  </div>`
}

function renderFile(file: string, language: string): Template {
  const text = readFileSync(new URL(file, LIVE), "utf8")
  return html`<figure>
    <figcaption>${file}</figcaption>
    <pre tabindex="0"><demo-code language="${language}">${text}</demo-code></pre>
  </figure>`
}

export function layout(page: string, room: string, content: Template): Template {
  const query = room === "lobby" ? "" : `?room=${room}`
  const links = pages.map(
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
    <main class="page page-${page}">${content} ${sources.get(page)}</main>`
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
