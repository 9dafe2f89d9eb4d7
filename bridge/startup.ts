/** What must start on import: the first patch comes before any hook mounts. */
import { syncProps } from "./from-server/props.js"
import { watchServerEvents } from "./internals/bindings.js"
import { onFirstView } from "./internals/discovery.js"
import { recoverFromLiveForms } from "./internals/forms.js"
import { watchMorphs } from "./internals/morph.js"
import { hasKeptElements, watchForms } from "./keep/forms.js"
import { Keeper } from "./keep/keeper.js"

function start(): void {
  const keeper = new Keeper()
  watchForms()
  onFirstView((view) => {
    watchServerEvents(view.liveSocket)
    watchMorphs(view.liveSocket, (container) => keeper.startMorph(view.liveSocket, container))
    recoverFromLiveForms(view, hasKeptElements)
  })
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", setFirstProps)
  // After the rest of the app's script, which may register the elements.
  else queueMicrotask(setFirstProps)
}

/** The dead render's elements need not wait for the socket. */
function setFirstProps(): void {
  document.querySelectorAll("[lv-props]").forEach(syncProps)
}

if (typeof document !== "undefined") start()
