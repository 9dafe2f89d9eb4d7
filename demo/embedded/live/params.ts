export type Params = Record<string, unknown>

/** Decodes a query or a form as Plug does: `a[b]=1` nests, `a[]=1` collects, and a repeated key keeps its last value. */
export function decodeParams(query: string): Params {
  const params: Params = Object.create(null)
  for (const [name, value] of new URLSearchParams(query)) {
    const path = /^[^[]+(\[[^[\]]*\])+$/.test(name) ? name.replaceAll("]", "").split("[") : [name]
    const collects = path.length > 1 && path.at(-1) === ""
    if (collects) path.pop()
    const key = path.pop()!
    let parent = params
    for (const step of path)
      parent = isRecord(parent[step]) ? parent[step] : (parent[step] = Object.create(null))
    const earlier = parent[key]
    parent[key] = collects ? [...(Array.isArray(earlier) ? earlier : []), value] : value
  }
  return params
}

export function isRecord(value: unknown): value is Params {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}
