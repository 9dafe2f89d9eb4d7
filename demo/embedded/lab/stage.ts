import { setTimeout as sleep } from "node:timers/promises"
import { escape, html, Raw, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { broadcast } from "../live/pubsub.js"
import { LiveView } from "../live/view.js"
import { read, roomOf } from "../store.js"

interface Act {
  html?: string
  push?: [string, unknown][]
  version?: number
  reply?: Params
  relay?: string
  delay?: number
  crash?: boolean
  echo?: string
}

function echo(markup: string, payload: Params): string {
  return markup.replace(/\{\{(\w+)\}\}/g, (_match, key: string) => {
    const value = payload[key] || ""
    return escape(typeof value === "string" ? value : JSON.stringify(value))
  })
}

/** The twin of `DemoLab.StageLive`. */
export class StageLab extends LiveView {
  override title = "Stage"
  #topic = ""
  #html = ""
  #version = 0

  override mount(params: Params): void {
    this.#topic = `lab:${roomOf(params)}`
    this.#html = this.#stored().html ?? ""
    this.socket.subscribe<Act | "changed">(this.#topic, (act) => act !== "changed" && this.#perform(act))
  }

  override async handleEvent(event: string, payload: Params): Promise<Params | void> {
    const act = this.#stored().on?.[event] ?? {}
    if (act.delay) await sleep(act.delay)
    if (act.crash) throw new Error("the test asked for a crash")
    if (act.relay) broadcast(this.#topic, { push: [[act.relay, payload]] })
    this.#perform(act.echo ? { ...act, html: echo(act.echo, payload) } : act)
    return act.reply
  }

  render(): Template {
    return html`<main id="stage" data-version="${this.#version}">${new Raw(this.#html)}</main>`
  }

  #stored(): { html?: string; on?: Record<string, Act> } {
    return read(this.#topic, () => ({}))
  }

  #perform(act: Act): void {
    this.#html = act.html ?? this.#html
    this.#version = act.version ?? this.#version
    for (const [event, payload] of act.push ?? []) this.socket.pushEvent(event, payload)
  }
}
