/** Keeps an `order-by` list sorted. All of it works on the DOM as the server has it. */
import { askFacts, report, type PatchFacts } from "../../../bridge/protocol.js"
import { rootOf } from "../../shared/dom.js"
import { relocate } from "../../shared/relocate.js"
import { idOf, modelOf, type ListModel } from "../model/list.js"
import { arrange } from "./arrange.js"
import { parseRule, sortByKey, type Rule } from "./keys.js"

export function ruleOf({ element }: ListModel): Rule | undefined {
  if (typeof element.orderBy !== "string") return
  const rule = parseRule(element.orderBy)
  if (!rule)
    report(
      element,
      `has order-by="${element.orderBy}". Write a data attribute's name, as in "position desc".`,
    )
  return rule
}

/** Sorts the items that have a key. One that has none stays where it is. */
export function sortList(list: ListModel): void {
  const rule = ruleOf(list)
  const container = list.container()
  if (!rule || !container) return
  const items = list.items()
  const rows = items
    .map((node) => ({ node, id: idOf(node), key: node.getAttribute(rule.attribute) ?? "" }))
    .filter(({ key }) => key)
  if (rows.length < items.length)
    report(
      list.element,
      `has order-by="${list.element.orderBy}" and an item with no ${rule.attribute}. Give it one.`,
    )
  const sorted = sortByKey(rows, rule.descending)
  if (sorted.every((row, index) => row === rows[index])) return
  arrange(
    container,
    sorted.map(({ node }) => node),
  )
}

/** LiveView updates an item where it stands, even if it is inserted into another stream. That is a move here. */
export function claimInserts(list: ListModel, patch: PatchFacts): void {
  const container = list.container()
  const facts = askFacts()
  if (!container || facts.isLocked(container)) return
  for (const { id, updateOnly } of patch.changeOf(container)?.inserts ?? []) {
    const item = rootOf(container).getElementById(id)
    if (updateOnly || !item || list.isItem(item) || !modelOf(item) || !patch.owns(item)) continue
    relocate(item, container, list.items()[0] ?? container.firstElementChild)
    facts.adopt(item)
  }
}
