/** What LiveView itself writes on an element, which is neither the server's markup nor the element's state. */

type Sticky = [name: string, apply: (element: Element) => unknown]

/** Whether LiveView looks after this attribute, and needs a patch to reset it. */
export function isLiveViewAttribute(element: Element, name: string): boolean {
  return name.startsWith("data-phx-") || (name === "disabled" && element.hasAttribute("phx-disable-with"))
}

/** After a reconnect only the patch takes these off. */
export function isLoadingClass(token: string): boolean {
  return /^phx-\w+-loading$/.test(token)
}

/** The element that morphdom pairs by this attribute when it has no id. */
export function hasRenderKey(element: Element): boolean {
  return element.hasAttribute("data-phx-id")
}

/** What `JS.set_attribute`, `JS.add_class`, `JS.show` and their kin did, which LiveView does again to each new render. */
export function commandsOn(
  element: Element & { phxPrivate?: { sticky?: Sticky[] } },
): Sticky[1][] | undefined {
  return element.phxPrivate?.sticky?.map(([, apply]) => apply)
}
