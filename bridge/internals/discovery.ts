/** Finds the page's LiveSocket before its first patch, when no hook has mounted to hand it over. */
import type { View } from "./socket.js"

type Container = Node & { phxPrivate?: { view?: View } }

/** Calls back once, as soon as LiveView has made a view. */
export function onFirstView(callback: (view: View) => void): void {
  const search = new AbortController()
  const lookAt = (containers: Container[]): void => {
    const view = containers.find(({ phxPrivate }) => phxPrivate?.view)?.phxPrivate?.view
    if (!view) return
    search.abort()
    observer.disconnect()
    // A bridge reports a LiveView that lacks these when it mounts.
    if (view.liveSocket && "triggerDOM" in view.liveSocket) callback(view)
  }
  const lookAtPage = (): void => lookAt([...document.querySelectorAll("[data-phx-session]")])
  // A view that starts to join marks its container with the first, or in LiveView 1.0 with a class.
  const observer = new MutationObserver((records) => lookAt(records.map(({ target }) => target)))
  observer.observe(document, { subtree: true, attributeFilter: ["data-phx-root-id", "class"] })
  addEventListener("phx:page-loading-start", lookAtPage, { signal: search.signal })
  lookAtPage()
}
