/** Answers `JS.dispatch("demo:move", to: "#item", detail: %{by: -1})` by moving the item within its list. */
document.addEventListener("demo:move", (event) => {
  const item = event.target as HTMLElement
  const list = item.closest("lv-sortable-list")!
  const items = [...list.querySelectorAll(`:scope > ${list.items ?? "*"}`)]
  const index = items.indexOf(item) + (event as CustomEvent<{ by: number }>).detail.by
  if (items[index]) void list.move(item, list, index)
})
