import { newVisitor, relay, type Relayed, type Visitor } from "../drags.js"
import { labelOf, layout } from "../layout.js"
import { html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { LiveView } from "../live/view.js"
import { roomOf } from "../store.js"

/** What the demo's pages share: a room, the layout, a notice and a visitor. */
export abstract class Page extends LiveView {
  /** As in priv/pages.json. */
  protected abstract readonly name: string
  protected room = ""
  protected notice = ""
  protected visitor?: Visitor

  /** Where the room's state is kept, and its changes and drags are told. */
  protected get topic(): string {
    return `${this.name}:${this.room}`
  }

  override mount(params: Params): void {
    this.title = labelOf(this.name)
    this.room = roomOf(params)
  }

  render(): Template {
    return layout(this.name, this.room, this.content())
  }

  protected abstract content(): Template

  /** Renders after each change to the room's state, and shows other people's drags. */
  protected subscribe(changed?: () => void): void {
    if (this.socket.connected) this.visitor = newVisitor()
    this.socket.subscribe<Relayed | "changed">(this.topic, (message) =>
      message === "changed" ? changed?.() : this.socket.pushEvent("drag", message.drag),
    )
  }

  protected relay(drag: Params): void {
    relay(this.socket, this.topic, this.visitor!, drag)
  }

  /** Shows why an event was refused, if it was, and returns the reply. */
  protected answer(refusal: string | void): Params | void {
    this.notice = refusal ?? ""
    if (refusal) return { error: refusal }
  }

  protected renderNotice(): Template {
    return html`<p id="notice" class="notice" role="status">${this.notice}</p>`
  }
}
