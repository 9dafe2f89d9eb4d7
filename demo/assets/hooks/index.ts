/** The client's side of /hooks. */
import "./chart.js"
import "./drop-zone.js"
import "./map.js"
import "./more.js"
import "./reply.js"

export * as phoneHooks from "./phone.js"

// Only a page that shows a Web Awesome element pays for it. The bridge waits for the definition.
addEventListener("phx:page-loading-stop", () => {
  if (document.querySelector("wa-switch")) void import("./web-awesome.js")
})
