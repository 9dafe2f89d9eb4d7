import type { Template } from "./html.js"

type Insert = [domId: string, at: number, limit: number | null, updateOnly: boolean]

/** What a stream did since its last render. */
export class StreamChanges {
  constructor(
    readonly ref: string,
    readonly inserts: Insert[],
    readonly rows: Template[],
    readonly deletes: string[],
    readonly reset: boolean,
  ) {}
}

let refs = 0

/** `Phoenix.LiveView.stream/4` and its kin. The items are forgotten once rendered. */
export class Stream<Item> {
  #inserts = new Map<string, { item: Item; insert: Insert }>()
  #deletes: string[] = []
  #reset = false

  /** Phoenix gives a stream the same ref at every mount. Pass `ref` where that matters. */
  constructor(
    readonly domId: (item: Item) => string,
    readonly ref = String(refs++),
  ) {}

  insert(item: Item, { at = -1, limit }: { at?: number; limit?: number } = {}): void {
    const id = this.domId(item)
    this.#inserts.delete(id)
    this.#inserts.set(id, { item, insert: [id, at, limit ?? null, false] })
  }

  delete(item: Item): void {
    this.#deletes.push(this.domId(item))
  }

  reset(items: Item[]): void {
    this.#reset = true
    this.#inserts.clear()
    for (const item of items) this.insert(item)
  }

  render(row: (domId: string, item: Item) => Template): StreamChanges {
    const pending = [...this.#inserts.values()]
    const rows = pending.map(({ item, insert }) => row(insert[0], item))
    const changes = new StreamChanges(
      this.ref,
      pending.map(({ insert }) => insert),
      rows,
      this.#deletes,
      this.#reset,
    )
    this.#inserts = new Map()
    this.#deletes = []
    this.#reset = false
    return changes
  }
}
