/** Which elements `lv-keep` covers. */
import { closestWith } from "../internals/tree.js"
import { report } from "../protocol.js"

export const KEEPS_CHILDREN = "[lv-keep=children]:not([phx-update=ignore],[phx-update=stream])"
/** HEEx renders `lv-keep={true}` bare, and a component's attribute may come as text. */
const SETTINGS = ["", "true", "children", "none"]

export function isCustomElement(element: Element): boolean {
  return element.localName.includes("-") || element.hasAttribute("is")
}

/** Whether an element of this kind holds state in its attributes. */
export function isStateful(element: Element): boolean {
  return isCustomElement(element) || element.localName === "details" || element.localName === "dialog"
}

/**
 * Whether `lv-keep` keeps an attribute of this name on an element of this kind. A component may give an id to a
 * built-in element in one of its slots, for ARIA to name it by, and a patch would then replace that element.
 */
export function isKeepable(element: Element, name: string): boolean {
  if (isStateful(element)) return true
  const { parentElement } = element
  return (
    name === "id" && (element.hasAttribute("slot") || (!!parentElement && isCustomElement(parentElement)))
  )
}

/** What the nearest `lv-keep` says, if there is one. */
export function keepSettingOf(element: Element): boolean | undefined {
  const holder = closestWith(element, "lv-keep")
  return holder ? holder.getAttribute("lv-keep") !== "none" : undefined
}

export function isKept(element: Element): boolean {
  return isStateful(element) && keepSettingOf(element) === true
}

export function auditSetting(holder: Element): void {
  const setting = holder.getAttribute("lv-keep")!
  if (SETTINGS.includes(setting)) return
  report(holder, `has lv-keep="${setting}". Write lv-keep alone, or "children" or "none".`)
}
