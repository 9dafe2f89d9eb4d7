import { diff, type Dialect, type Diff, type Part } from "./diff.js"
import { attrs, escape, Raw, Template, type Value } from "./html.js"
import { StreamChanges } from "./stream.js"
import { Child, Embedded, type LiveComponent, type LiveView, type Socket } from "./view.js"

interface Mounted {
  key: string
  component: LiveComponent
  props?: string
  tree?: Part
  /** The client has said that it no longer shows this component. */
  leaving?: boolean
}

/** Renders one view and its components, and remembers what the client has. */
export class Renderer {
  readonly #components = new Map<number, Mounted>()
  #tree?: Part
  #cids = 0

  constructor(
    readonly view: LiveView,
    readonly id: string,
  ) {}

  /** The dead render. */
  markup(): string {
    return this.#write(this.#build(this.view.render()))
  }

  /** What changed since the last call. */
  diff(dialect: Dialect): Diff {
    const tree = this.#build(this.view.render())
    const changes = (diff(this.#tree, tree, dialect) ?? {}) as Diff
    this.#tree = tree
    const components: Diff = {}
    for (const [cid, mounted] of this.#components) {
      const now = this.#build(mounted.component.render())
      const change = diff(mounted.tree, now, dialect) as Diff | undefined
      if (change) components[cid] = change.s ? { ...change, r: 1 } : change
      mounted.tree = now
    }
    return Object.keys(components).length ? { ...changes, c: components } : changes
  }

  component(cid: number): LiveComponent | undefined {
    return this.#components.get(cid)?.component
  }

  willDestroy(cids: number[]): void {
    for (const [cid, mounted] of this.#components) if (cids.includes(cid)) mounted.leaving = true
  }

  /** Forgets those of the components that were not rendered again meanwhile, and says which. */
  destroy(cids: number[]): number[] {
    return cids.filter((cid) => this.#components.get(cid)?.leaving && this.#components.delete(cid))
  }

  #build(value: Value): Part {
    if (value instanceof Template)
      return { statics: value.statics, parts: value.values.map((part) => this.#build(part)) }
    if (Array.isArray(value))
      return value.length ? this.#build(new Template(Array(value.length + 1).fill(""), value)) : ""
    if (value instanceof Raw) return value.markup
    if (value instanceof Embedded) return this.#mount(value)
    if (value instanceof Child) return this.#container(value)
    if (value instanceof StreamChanges) {
      const { ref, inserts, rows, deletes, reset } = value
      return {
        rows: rows.map((row) => this.#build(row)),
        stream: [ref, inserts, deletes, ...(reset ? [true] : [])],
        changed: reset || inserts.length + deletes.length > 0,
      }
    }
    return value === false || value == null ? "" : escape(String(value))
  }

  #write(part: Part): string {
    if (typeof part === "string") return part
    if (typeof part === "number") return this.#write(this.#build(this.component(part)!.render()))
    if ("rows" in part) return part.rows.map((row) => this.#write(row)).join("")
    return part.statics.map((text, index) => text + this.#write(part.parts[index] ?? "")).join("")
  }

  #mount({ type, id, props }: Embedded): number {
    const key = `${type.name} ${id}`
    let mounted = [...this.#components.values()].find((candidate) => candidate.key === key)
    if (!mounted) {
      mounted = { key, component: new type(this.view.socket, ++this.#cids) }
      this.#components.set(this.#cids, mounted)
    }
    mounted.leaving = false
    const serialized = JSON.stringify([props])
    if (serialized !== mounted.props) {
      mounted.props = serialized
      mounted.component.props = props
      mounted.component.update?.()
    }
    return mounted.component.myself
  }

  #container({ type, id, options: { session = {}, sticky = false, style } }: Child): string {
    const { socket } = this.view
    const attributes = attrs({
      id,
      style,
      "data-phx-session": JSON.stringify({ view: type.name, session }),
      "data-phx-static": "",
      "data-phx-parent-id": !sticky && this.id,
      "data-phx-sticky": sticky,
    })
    let content = ""
    if (!socket.connected) {
      const child = new type(socket)
      child.mount?.(session)
      content = new Renderer(child, id).markup()
    }
    return `<div ${attributes.markup}>${content}</div>`
  }
}

/** The socket of a dead render. */
export const deadSocket: Socket = {
  connected: false,
  pushEvent() {},
  pushPatch() {},
  pushNavigate() {},
  subscribe() {},
  broadcastFrom() {},
  send() {},
}
