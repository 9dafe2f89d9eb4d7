import { setTimeout as sleep } from "node:timers/promises"
import { attrs, html, Raw, type Template, type Value } from "../live/html.js"
import type { Params } from "../live/params.js"
import { broadcast } from "../live/pubsub.js"
import { Stream } from "../live/stream.js"
import { Child, Embedded, LiveComponent, LiveView } from "../live/view.js"
import { read, roomOf } from "../store.js"
import { renderItem, renderItems, renderList, type Options } from "./lists-markup.js"
import { copyItem, get, later, NAMES, perform, type Item, type Lists } from "./lists-state.js"

interface Script {
  options?: Options
  answer?: string
  delay?: number
  lag?: number
  echo?: number
}
type Command = Params & Partial<Record<"at" | "limit" | "lag" | "echo", number>>
interface Change {
  lists: Lists
  command: Command
  from: ListsLab
}

/** The twin of `DemoLab.ListsLive`. It has no keyed diffs, so `keyed` renders as `for` does. */
export class ListsLab extends LiveView {
  override title = "Lists"
  readonly #streams = new Map<string, Stream<Item>>()
  #topic = ""
  #query: Params = {}
  #options: Options = {}
  #shown: Lists = {}
  /** How many late renders are still to come, and the version of the command that waits for them. */
  #late = 0
  #drain: unknown
  #note = ""

  override mount(params: Params): void {
    this.#topic = `lab:${roomOf(params)}`
    this.#query = params
    this.#readOptions()
    this.#shown = get(this.#topic)
    // Phoenix numbers each view's streams from 0.
    for (const [ref, name] of NAMES.slice(this instanceof Nested ? 1 : 0).entries()) {
      const prefix = this.#options.shared ? "item" : name
      const stream = new Stream<Item>(({ id }) => `${prefix}-${id}`, String(ref))
      stream.reset(this.#shown[name]!.items)
      this.#streams.set(name, stream)
    }
    this.socket.subscribe<Change>(`${this.#topic}:changes`, (change) => this.#hear(change))
    this.socket.subscribe<Command | "changed">(this.#topic, (command) => {
      if (command !== "changed") this.#obey(command)
    })
  }

  override async handleParams({ wait }: Params): Promise<void> {
    if (wait) await sleep(Number(wait))
  }

  override async handleEvent(event: string, payload: Params): Promise<Params | void> {
    if (event === "move") return this.#answer(payload, (change) => this.#show(change))
    const { slow, on } = this.#options
    if (slow) await sleep(slow)
    this.#note = String(payload.note ?? this.#note)
    if (on?.[event]) this.#run(on[event] as Command)
  }

  render(): Template {
    const { form, views, wrapper, html: extra = "" } = this.#options
    const style = "display: grid; grid: auto / repeat(3, 200px); gap: 20px"
    const tag = this.#options.highlight ? "lv-drag-highlight" : "div"
    const nested = views && new Child(Nested, "nested", { session: this.#query, style: "display: contents" })
    return html`<main id="lab" class="page" phx-hook="LiveBridge">
      <form id="form" ${attrs({ "phx-change": form && "type", "phx-submit": form && "type" })}>
        <input name="note" aria-label="Note" /> <output>${this.#note}</output>
        <${tag} id="wrapper" ${attrs({ style, ...wrapper })}>
          ${this.column("left")} ${nested || [this.column("right"), this.column("spare")]}
        </${tag}>
      </form>
      ${new Raw(extra)}
    </main>`
  }

  protected column(name: string): Value {
    const options = this.#options
    if (options.kind === "component") {
      const answer = this.#answer.bind(this)
      return new Embedded(Column, name, { name, options, lists: this.#shown, answer })
    }
    if (options.kind !== "stream")
      return renderList(name, options, renderItems(this.#shown[name]!.items, options))
    const rows = this.#streams.get(name)!.render((id, item) => renderItem(id, item, options))
    return renderList(name, options, rows, { "phx-update": "stream" })
  }

  #script(): Script {
    return read<Script>(this.#topic, () => ({}))
  }

  #readOptions(): void {
    this.#options = { ...this.#script().options, ...this.#query }
  }

  #obey(command: Command): void {
    if (command.op === "drain") {
      // This goes to the back of the mailbox, behind the broadcasts of the commands before it.
      return this.socket.send(() => {
        this.#drain = command.version
        this.#reportDrained()
      })
    }
    this.#readOptions()
    if (this instanceof Nested || this.#options.viewer) return
    this.#run(command)
    this.#report("lists", command.version)
  }

  async #answer(drop: Params, render: (change: Change) => void): Promise<Params | void> {
    const { answer = "render", delay, lag = 50, echo } = this.#script()
    if (delay) await sleep(delay)
    if (answer === "crash") throw new Error("the test asked for a crash")
    if (answer === "refuse") return { error: "Not there." }
    if (answer === "ignore") return
    const place = answer === "elsewhere" ? { new: 0 } : { prev: drop.prev, next: drop.next, new: drop.new }
    const kind = answer === "elsewhere" ? {} : { swap: drop.swap, onto: drop.onto, locked: drop.locked }
    const move = { op: "move", id: drop.id, list: (drop.to as Params).id, ...place, ...kind }
    const change = this.#perform({ ...move, echo, lag: answer === "later" ? lag : 0 })
    if (!change) return { error: "It is gone." }
    if (answer === "silent") this.#shown = change.lists
    else if (answer !== "later") render(change)
  }

  #perform(command: Command): Change | undefined {
    const lists = perform(this.#topic, command)
    const change = lists && { lists, command, from: this }
    if (change) broadcast(`${this.#topic}:changes`, change)
    return change
  }

  #run(command: Command): void {
    this.#perform(command)
    if (!command.lag) this.#show({ lists: get(this.#topic), command, from: this })
  }

  #hear(change: Change): void {
    const { lag, echo = lag } = change.command
    const wait = change.from === this ? lag : echo
    if (!wait) return this.#show(change)
    this.#late++
    this.socket.send(() => {
      this.#show(change)
      this.#late--
      this.#reportDrained()
    }, wait)
  }

  #report(event: string, version: unknown): void {
    const lists = get(this.#topic)
    const texts = NAMES.map((name) => [name, lists[name]!.items.map(({ text }) => text)])
    this.socket.pushEvent(event, { version, lists: Object.fromEntries(texts) })
  }

  #reportDrained(): void {
    if (this.#late || this.#drain === undefined) return
    this.#report("drained", this.#drain)
    this.#drain = undefined
  }

  #show({ lists, command: { id, swap, locked, at, limit } }: Change): void {
    const shown = this.#shown
    const { sorted } = this.#options
    if (!sorted) this.#shown = later(shown, lists)
    else if (!id) this.#shown = get(this.#topic)
    else
      for (const own of [id, swap ?? id, ...Object.keys(locked ?? {})])
        this.#shown = copyItem(this.#shown, get(this.#topic), String(own))
    const key = sorted ? "id" : "placed"
    for (const [name, stream] of this.#streams) {
      const [was, now] = [shown[name]!, this.#shown[name]!]
      if (was.reset !== now.reset) {
        stream.reset(now.items)
        continue
      }
      // With a limit it is the browser that drops the surplus.
      for (const item of limit ? [] : was.items)
        if (!now.items.some((other) => other[key] === item[key])) stream.delete(item)
      for (const [index, item] of now.items.entries())
        if (!was.items.includes(item)) stream.insert(item, { at: sorted ? at : index, limit })
    }
  }
}

class Nested extends ListsLab {
  override render(): Template {
    return html`<div id="nested-bridge" phx-hook="LiveBridge" style="display: contents">
      ${this.column("right")} ${this.column("spare")}
    </div>`
  }
}

class Column extends LiveComponent<{
  name: string
  options: Options
  lists: Lists
  answer(drop: Params, render: (change: Change) => void): Promise<Params | void>
}> {
  #lists?: Lists

  override update(): void {
    this.#lists = later(this.props.lists, this.#lists ?? this.props.lists)
  }

  override handleEvent(event: string, drop: Params): Promise<Params | void> {
    if (event !== "move") return sleep(this.props.options.slow)
    return this.props.answer(drop, ({ lists }) => (this.#lists = lists))
  }

  render(): Template {
    const { name, options } = this.props
    const items = renderItems(this.#lists![name]!.items, options)
    return html`<div>${renderList(name, options, items, { "phx-target": this.myself })}</div>`
  }
}
