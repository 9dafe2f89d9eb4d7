import { setTimeout as sleep } from "node:timers/promises"
import { attrs, html, type Template, type Value } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { Embedded, LiveComponent, LiveView } from "../live/view.js"
import { read, roomOf } from "../store.js"
import { get, NAMES, perform, topicOf, type Item, type Lists } from "./lists-state.js"

type Options = Partial<Record<"kind" | "settle" | "form" | "fade" | "shared", string>>

/** `JS.transition("leaving", time: 400)`. */
const FADE = JSON.stringify([["transition", { time: 400, transition: [["leaving"], [], []] }]])

/** The twin of `DemoLab.ListsLive`. It has no keyed diffs, so `keyed` renders as `for` does. */
export class ListsLab extends LiveView {
  override title = "Lists"
  readonly #streams = new Map<string, Stream<Item>>()
  #topic = ""
  #options: Options = {}
  #shown: Lists = {}
  #waiting = false
  #note = ""

  override mount(params: Params): void {
    this.#topic = `lab:${roomOf(params)}`
    this.#options = params
    for (const name of NAMES)
      this.#streams.set(name, new Stream(({ id }) => `${params.shared ? "item" : name}-${id}`, name))
    this.#show()
    this.socket.subscribe(topicOf(this.#topic), () => this.#waiting || this.#show())
    this.socket.subscribe<Params | "changed">(this.#topic, (command) => {
      if (command === "changed") return
      perform(this.#topic, command)
      this.#show(command.limit as number)
      const texts = NAMES.map((name) => [name, this.#shown[name]!.items.map(({ text }) => text)])
      this.socket.pushEvent("lists", { version: command.version, lists: Object.fromEntries(texts) })
    })
  }

  override async handleEvent(event: string, payload: Params): Promise<Params | void> {
    if (event === "move") return this.#answer(payload, () => this.#show())
    this.#note = String(payload.note)
  }

  render(): Template {
    return html`<main id="lab" class="page" phx-hook="LiveBridge">
      <form id="form" ${attrs({ "phx-change": this.#options.form && "type" })}>
        <input name="note" aria-label="Note" /> <output>${this.#note}</output>
        <div style="display: grid; grid: auto / repeat(3, 200px); gap: 20px">
          ${NAMES.map((name) => this.#column(name))}
        </div>
      </form>
    </main>`
  }

  async #answer(drop: Params, render: () => void): Promise<Params | void> {
    const { answer = "render", delay } = read<{ answer?: string; delay?: number }>(this.#topic, () => ({}))
    if (delay) await sleep(delay)
    if (answer === "crash") throw new Error("the test asked for a crash")
    if (answer === "refuse") return { error: "Not there." }
    if (answer === "ignore") return
    const place = answer === "elsewhere" ? { id: drop.id, new: 0 } : drop
    if (!perform(this.#topic, { ...place, op: "move", list: (drop.to as Params).id }))
      return { error: "It is gone." }
    if (answer === "silent") {
      this.#shown = get(this.#topic)
    } else if (answer === "later") {
      this.#waiting = true
      this.socket.send(() => {
        this.#waiting = false
        this.#show()
      }, 50)
    } else {
      render()
    }
  }

  #show(limit?: number): void {
    const shown = this.#shown
    this.#shown = get(this.#topic)
    for (const [name, stream] of this.#streams) {
      const [was, now] = [shown[name], this.#shown[name]!]
      if (was?.reset !== now.reset) {
        stream.reset(now.items)
        continue
      }
      // With a limit it is the browser that drops the surplus.
      for (const item of limit ? [] : was.items)
        if (!now.items.some(({ placed }) => placed === item.placed)) stream.delete(item)
      now.items.forEach((item, at) => was.items.includes(item) || stream.insert(item, { at, limit }))
    }
  }

  #column(name: string): Value {
    const options = this.#options
    if (options.kind === "component") {
      const answer = this.#answer.bind(this)
      return new Embedded(Column, name, { name, options, lists: this.#shown, topic: this.#topic, answer })
    }
    if (options.kind !== "stream")
      return renderList(name, options, renderItems(this.#shown[name]!.items, options))
    const rows = this.#streams.get(name)!.render((id, item) => renderItem(id, item, options))
    return renderList(name, options, rows, { "phx-update": "stream" })
  }
}

class Column extends LiveComponent<{
  name: string
  options: Options
  lists: Lists
  topic: string
  answer(drop: Params, render: () => void): Promise<Params | void>
}> {
  override handleEvent(_event: string, drop: Params): Promise<Params | void> {
    return this.props.answer(drop, () => (this.props.lists = get(this.props.topic)))
  }

  render(): Template {
    const { name, options, lists } = this.props
    const items = renderItems(lists[name]!.items, options)
    return html`<div>${renderList(name, options, items, { "phx-target": this.myself })}</div>`
  }
}

function renderList(name: string, { settle }: Options, items: Value, rest = {}): Template {
  return html`<lv-sortable-list
    id="${name}"
    group="lab"
    items=".card"
    lv-on="lv-reorder->move"
    style="height: 600px"
    ${attrs({ settle, ...rest })}
  >
    ${items}
    <p id="${name}-placeholder">Drop here</p>
  </lv-sortable-list>`
}

function renderItems(items: Item[], options: Options): Template[] {
  return items.map((item) => renderItem(`item-${item.id}`, item, options))
}

function renderItem(domId: string, { id, text }: Item, { fade }: Options): Template {
  return html`<div id="${domId}" data-id="${id}" class="card" ${attrs({ "phx-remove": fade && FADE })}>
    ${text}
  </div>`
}
