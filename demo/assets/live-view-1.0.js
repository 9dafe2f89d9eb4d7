// LiveView 1.0's client, plus the `ViewHook` class that it keeps to itself and the demo's class hook extends.
import { createHook } from "phoenix_live_view_1_0"

export * from "phoenix_live_view_1_0"

const element = document.head.appendChild(document.createElement("meta"))
export const ViewHook = createHook(element).constructor
element.remove()
