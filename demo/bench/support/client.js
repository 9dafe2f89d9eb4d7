// The benchmarks' page script: our library beside the peers, each set up as its own documentation shows.
import "@awesome.me/webawesome/dist/components/tooltip/tooltip.js"
import { DragDropManager } from "@dnd-kit/dom"
import { Sortable as DndSortable } from "@dnd-kit/dom/sortable"
import { dragAndDrop } from "@formkit/drag-and-drop"
import { createPopper } from "@popperjs/core"
import { Socket } from "phoenix"
import { LiveSocket } from "phoenix_live_view"
import Sortable from "sortablejs"
import tippy from "tippy.js"
import "../../../elements/drag-highlight/index.js"
import "../../../elements/sortable-list/index.js"
import "../../../elements/tooltip/index.js"

const Tippy = {
  mounted() {
    this.tip = tippy(this.el, { content: this.el.dataset.tip })
  },
  updated() {
    this.tip.setContent(this.el.dataset.tip)
  },
  destroyed() {
    this.tip.destroy()
  },
}

const Popper = {
  mounted() {
    const tip = this.el.querySelector("[role=tooltip]")
    const modifiers = (enabled) => [{ name: "eventListeners", enabled }]
    const toggle = (shown) => () => {
      tip.hidden = !shown
      this.popper.setOptions({ modifiers: modifiers(shown) })
    }
    this.popper = createPopper(this.el, tip, { modifiers: modifiers(false) })
    for (const type of ["mouseenter", "focus"]) this.el.addEventListener(type, toggle(true))
    for (const type of ["mouseleave", "blur"]) this.el.addEventListener(type, toggle(false))
  },
  updated() {
    this.popper.update()
  },
  destroyed() {
    this.popper.destroy()
  },
}

const SortableHook = {
  mounted() {
    this.sortable = new Sortable(this.el, {
      group: "items",
      animation: 150,
      onEnd: ({ item, oldIndex, newIndex }) =>
        this.pushEvent("move", { id: item.id, old: oldIndex, new: newIndex }),
    })
  },
  destroyed() {
    this.sortable.destroy()
  },
}

const FormKitHook = {
  mounted() {
    const { el } = this
    let items = [...el.children]
    dragAndDrop({
      parent: el,
      getValues: () => items,
      // A framework would render the new order. This moves only the item that is out of place.
      setValues(next) {
        const first = next.findIndex((item, index) => item !== items[index])
        const last = next.findLastIndex((item, index) => item !== items[index])
        if (next[last] === items[first]) items[last]?.after(items[first])
        else items[first].before(items[last])
        items = next
      },
      config: { onDragend: ({ draggedNode }) => this.pushEvent("move", { id: draggedNode.el.id }) },
    })
  },
}

const DndKitHook = {
  mounted() {
    const manager = new DragDropManager()
    for (const [index, element] of [...this.el.children].entries())
      new DndSortable({ id: element.id, index, element }, manager)
    manager.monitor.addEventListener("dragend", ({ operation: { source } }) =>
      this.pushEvent("move", { id: source.id, new: source.index }),
    )
  },
}

// The bridge holds back the events of a tag that is not defined yet.
customElements.define("x-gauge", class extends HTMLElement {})

const Relay = {
  mounted() {
    this.el.addEventListener("picked", ({ detail }) => this.pushEvent("pick", detail))
    this.handleEvent("set", ({ lv_target, value }) => {
      if (lv_target === this.el.id) this.el.reading = value
    })
  },
}

const hooks = { Tippy, Popper, SortableHook, FormKitHook, DndKitHook, Relay }
new LiveSocket("/live", Socket, { hooks }).connect()

// Once imported, the bridge watches the page. The peers and the plain pages must not pay for that.
window.loadBridge = async () =>
  void (hooks.LiveBridge = (await import("../../../bridge/index.js")).LiveBridge)
