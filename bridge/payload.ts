/** Builds what a DOM event sends to the server. */

export function payloadOf(element: Element, event: Event): Record<string, unknown> {
  const values = [...element.attributes]
    .filter(({ name }) => name.startsWith("phx-value-"))
    .map(({ name, value }) => [name.slice("phx-value-".length), value])
  const detail: unknown = event instanceof CustomEvent ? event.detail : null
  const plain = detail == null || (typeof detail === "object" && !Array.isArray(detail))
  const payload = { ...Object.fromEntries(values), ...(plain ? detail : { value: detail }) }
  return JSON.parse(JSON.stringify(payload, (_key, value) => (value instanceof Element ? value.id : value)))
}
