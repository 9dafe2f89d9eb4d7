import { attrs, html, link, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { Child, Embedded, LiveComponent, LiveView } from "../live/view.js"
import { roomOf } from "../store.js"

interface Command {
  rows?: string[]
  push?: [string, unknown]
  note?: string
}

/** The twin of `DemoLab.BridgeLive`, without its colocated hook. */
export class BridgeLab extends LiveView {
  override title = "Bridge"
  readonly #rows = new Stream<string>((id) => `rows-${id}`)
  #topic = ""
  #next = ""
  #visit = 1
  #hits = 0
  #bare = false
  #keep = false

  override mount(params: Params): void {
    this.#topic = `lab:${roomOf(params)}`
    this.#visit = Number(params.visit ?? 1)
    this.#next = `/lab/bridge?room=${roomOf(params)}&visit=${this.#visit + 1}`
    this.#bare = !!params.bare
    this.#keep = !!params.keep
    for (const id of "abc") this.#rows.insert(id)
    this.socket.pushEvent("greet", { value: `visit ${this.#visit}` })
    this.socket.subscribe<Command>(this.#topic, ({ rows, push }) => {
      if (rows) this.#rows.reset(rows)
      if (push) this.socket.pushEvent(...push)
    })
  }

  override handleEvent(event: string): Params | void {
    if (event === "leave") return this.socket.pushNavigate(this.#next)
    this.#hits++
    return { by: "view" }
  }

  render(): Template {
    const nested = (id: string): Child =>
      new Child(NestedLab, id, { session: { id, topic: this.#topic }, sticky: id === "sticky" })
    return html`<main
      id="lab"
      data-visit="${this.#visit}"
      phx-hook="LiveBridge"
      ${attrs({ "lv-keep": this.#keep })}
    >
      <output id="view-hits">${this.#hits}</output>
      <p id="greeting" lv-handle="greet->.title">Greeting</p>
      <button id="view-button" lv-on="click->hit">View</button>
      <button id="to-second" lv-on="click->hit" phx-target="#second">Second</button>
      <button id="to-both" lv-on="click->hit" phx-target="#first, #second">Both</button>
      <button id="to-child" lv-on="click->hit" phx-target="#child">Child</button>
      <button id="leave" lv-on="click->leave">Leave</button>
      <input id="draft" lv-on="input->hit" phx-debounce="blur" />
      <a id="next" ${link("navigate", this.#next)}>Next</a>
      ${nested("child")} ${nested("sticky")} ${this.#bare && nested("bare")}
      ${["first", "second"].map((id) => new Embedded(Counter, id, id))}
      ${
        this.#keep &&
        html`<form id="form" phx-change="hit">
          <input id="field" name="field" />
          <output>${this.#hits}</output>
          ${new Embedded(Counter, "held", "held")}
        </form>`
      }
      <div id="rows" phx-update="stream">
        ${this.#rows.render(
          (domId, id) =>
            html`<x-probe id="${domId}" lv-on="click->hit" lv-handle="ping->ping()">${id}</x-probe>`,
        )}
      </div>
    </main>`
  }
}

/** The twin of `DemoLab.NestedLive`. */
class NestedLab extends LiveView {
  #id = ""
  #note = ""
  #hits = 0

  override mount({ id, topic }: Params): void {
    this.#id = String(id)
    this.socket.subscribe<Command>(String(topic), ({ note }) => (this.#note = note ?? this.#note))
  }

  override handleEvent(): Params {
    this.#hits++
    return { by: this.#id }
  }

  render(): Template {
    const id = this.#id
    return html`<div id="${id}-root" ${attrs({ "phx-hook": id !== "bare" && "LiveBridge" })}>
      <output id="${id}-hits">${this.#hits}</output>
      <output id="${id}-note">${this.#note}</output>
      <button id="${id}-button" lv-on="click->hit">${id}</button>
      ${id === "child" && new Embedded(Counter, "inner", "inner")}
    </div>`
  }
}

/** The twin of `DemoLab.Counter`. */
class Counter extends LiveComponent<string> {
  #hits = 0

  override handleEvent(): Params {
    this.#hits++
    return { by: this.props }
  }

  render(): Template {
    const { props: id, myself } = this
    return html`<div id="${id}">
      <output id="${id}-hits">${this.#hits}</output>
      <button id="${id}-button" lv-on="click->hit" phx-target="${myself}">${id}</button>
      <details id="${id}-details"><summary>More</summary></details>
      <template id="${id}-portal" data-phx-portal="body">
        <div id="_lv_portal_wrap_${id}-portal">
          <details id="${id}-teleported-details"><summary>More</summary></details>
          <button id="${id}-teleported" lv-on="click->hit" phx-target="${myself}">${id}</button>
        </div>
      </template>
    </div>`
  }
}
