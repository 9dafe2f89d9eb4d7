interface Subscriber {
  owner: object
  deliver(message: unknown): void
}

const topics = new Map<string, Set<Subscriber>>()

/** Returns a function that ends the subscription. */
export function subscribe(topic: string, subscriber: Subscriber): () => void {
  const subscribers = topics.get(topic) ?? new Set()
  topics.set(topic, subscribers.add(subscriber))
  return () => {
    subscribers.delete(subscriber)
    if (!subscribers.size) topics.delete(topic)
  }
}

export function broadcast(topic: string, message: unknown, except?: object): void {
  for (const { owner, deliver } of topics.get(topic) ?? []) if (owner !== except) deliver(message)
}
