/** What each patch does to streams, and how LiveView knows which stream an item is in. */
import type { Patch, PatchFacts, StreamChange } from "../protocol.js"
import { latest } from "./diffs.js"
import { canWrap, wrap } from "./wrap.js"

type Insert = [id: string, at: number, limit: number | null, updateOnly?: boolean]
type Stream = [ref: string, inserts: Insert[], deletes: string[], reset?: boolean]

interface DomPatch {
  streams: Iterable<Stream>
  /** The nodes that stay until their `phx-remove` transition ends. */
  pendingRemoves: Element[]
}

export interface PatchingView {
  el: Element
  liveSocket: { owner(element: Element): PatchingView | undefined }
  performPatch(patch: DomPatch, pruneCids: boolean, isJoin?: boolean): boolean
  afterElementsRemoved(elements: Element[], pruneCids: boolean): void
}

/** Holds the ref of an item's stream. A reset removes the items by it, wherever they are. */
const TAG = "data-phx-stream"
const CONTAINER = "[phx-update=stream]"

/** The ref of each container's stream. A stream that has always been empty shows none. */
const refs = new WeakMap<Element, string>()
const leaving = new WeakSet<Element>()
let liveSocket: PatchingView["liveSocket"] | undefined

/** One patch, from just before it starts until it has ended. */
class StreamPatch implements PatchFacts {
  readonly diff = latest.applied
  readonly #streams: Stream[]
  readonly #inserts = new Map<string, { ref: string; insert: Insert }>()
  /** The inserts that the patch rendered in each container, by the container's id, in the order of the markup. */
  readonly #rendered = new Map<string, Insert[]>()

  constructor(
    readonly view: PatchingView,
    readonly patch: DomPatch,
    readonly isJoin: boolean,
  ) {
    this.#streams = [...patch.streams]
    for (const [ref, inserts] of this.#streams)
      for (const insert of inserts) this.#inserts.set(insert[0], { ref, insert })
  }

  get changesStreams(): boolean {
    return this.#streams.length > 0
  }

  owns(element: Element): boolean {
    return this.view.liveSocket.owner(element) === this.view
  }

  changeOf(container: Element): StreamChange | undefined {
    if (!this.changesStreams || !this.owns(container)) return
    return {
      reset: this.#streams.some(([ref, , , reset]) => reset !== undefined && this.#isRefOf(container, ref)),
      // LiveView deletes by id, whatever stream the server named.
      deletes: this.#streams.flatMap(([, , deletes]) => deletes),
      inserts: (this.#rendered.get(container.id) ?? []).map(([id, at, limit, updateOnly = false]) => ({
        id,
        at,
        limit,
        updateOnly,
      })),
    }
  }

  /** Reads a container's new markup. Under a lock that is the only place where its inserts show. */
  read(markup: Element): void {
    if (!markup.matches(CONTAINER)) return
    const found = [...markup.children].flatMap(({ id }) => this.#inserts.get(id) ?? [])
    const container = document.getElementById(markup.id)
    if (container && found[0]) refs.set(container, found[0].ref)
    this.#rendered.set(
      markup.id,
      found.map(({ insert }) => insert),
    )
  }

  /** A container that the patch added has no old markup to be read against. Its items say which stream it is. */
  learnNewContainers(): void {
    for (const [ref, [insert]] of this.#streams) {
      const container = insert && document.getElementById(insert[0])?.parentElement
      if (container && !refs.has(container) && !this.#rendered.has(container.id)) refs.set(container, ref)
    }
  }

  #isRefOf(container: Element, ref: string): boolean {
    if (refs.has(container)) return refs.get(container) === ref
    // A ref that no container is known by belongs to the view's only unknown one.
    const others = [...this.view.el.querySelectorAll(CONTAINER)].filter(
      (other) => other !== container && this.owns(other),
    )
    return others.every((other) => refs.has(other) && refs.get(other) !== ref)
  }
}

let running: StreamPatch | undefined

/** The patch that LiveView is applying. */
export function runningPatch(): PatchFacts | undefined {
  return running
}

export function canWatchStreams(view: PatchingView): boolean {
  return canWrap(view, ["performPatch", "afterElementsRemoved"])
}

export function watchStreams(sample: PatchingView): void {
  liveSocket = sample.liveSocket
  learnRefs()
  wrap(sample, "performPatch", (proceed, view, patch, _pruneCids, isJoin = false) => {
    const outer = running
    running = new StreamPatch(view, patch, isJoin)
    try {
      return proceed()
    } finally {
      running = outer
    }
  })
  // The window's capture phase comes before every listener that an element has on the document.
  addEventListener("lv-patch-start", (event) => startPatch((event as CustomEvent<Patch>).detail), true)
  addEventListener("lv-patch-end", endPatch, true)
}

function startPatch(signal: Patch): void {
  const patch = running
  if (patch?.changesStreams) signal.beforeUpdate((_from, to) => patch.read(to))
}

function endPatch(): void {
  for (const node of running?.patch.pendingRemoves ?? []) leaving.add(node)
  running?.learnNewContainers()
}

/** Notes the refs of the streams that were rendered before the first bridge mounted. */
function learnRefs(): void {
  for (const container of document.querySelectorAll(CONTAINER)) {
    const ref = container.querySelector(`:scope > [${TAG}]`)?.getAttribute(TAG)
    if (ref) refs.set(container, ref)
  }
}

export function isStreamed(node: Element): boolean {
  return node.hasAttribute(TAG)
}

export function isLeaving(node: Element): boolean {
  return leaving.has(node)
}

/** Makes an item part of the stream whose container it is now in. Returns whether that stream is known. */
export function adopt(item: Element & { phxPrivate?: { sticky?: [name: string][] } }): boolean {
  const ref = refs.get(item.parentElement!)
  item.setAttribute(TAG, ref ?? "")
  // LiveView keeps an item's first tag to itself, and writes it back whenever it updates the item.
  if (item.phxPrivate?.sticky)
    item.phxPrivate.sticky = item.phxPrivate.sticky.filter(([name]) => name !== TAG)
  return ref !== undefined
}

/** Removes a node as a patch would, so that its hooks are destroyed. */
export function discard(node: Element): void {
  const view = liveSocket?.owner(node)
  node.remove()
  view?.afterElementsRemoved([node], false)
}
