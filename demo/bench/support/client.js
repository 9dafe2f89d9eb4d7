// The benchmarks' page script: our library beside the peers, each set up as its own documentation shows.
import "@awesome.me/webawesome/dist/components/tooltip/tooltip.js"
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

const hooks = { Tippy, Popper, SortableHook, Relay }
new LiveSocket("/live", Socket, { hooks }).connect()

// Once imported, the bridge watches the page. The peers and the plain pages must not pay for that.
window.loadBridge = async () =>
  void (hooks.LiveBridge = (await import("../../../bridge/index.js")).LiveBridge)
