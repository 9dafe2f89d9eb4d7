/**
 * One random sequence on `/lab/lists`. It runs in the page and dispatches its own pointer and key events,
 * since a driver's round trip for each would make thousands of sequences take hours.
 * Resolves to its steps, and to `fault` if the page ever went wrong.
 */
export async function runSequence({ seed, room, answers, settle }) {
  const { lab, liveSocket } = window
  const LISTS = ["left", "right", "spare"]
  const steps = []
  let fault
  let state = seed
  /** A whole number below `count`, from a hash of a counter. */
  const below = (count) => {
    let bits = (state = (state + 0x9e3779b9) | 0)
    for (const factor of [0x21f0aaad, 0x735a2d97]) bits = Math.imul(bits ^ (bits >>> 15), factor)
    return ((bits ^ (bits >>> 15)) >>> 0) % count
  }
  const pick = (choices) => choices[below(choices.length || 1)]
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const until = async (what, holds) => {
    for (const deadline = Date.now() + 20_000; !holds(); await sleep(4))
      if (Date.now() > deadline) throw new Error(`never saw ${what}`)
  }
  const cards = () => [...document.querySelectorAll("#lab [data-id]")]
  const anyId = () => pick(cards())?.dataset.id ?? "a"
  const online = () => liveSocket.isConnected() && document.querySelector("[data-phx-main].phx-connected")

  const post = (body) =>
    fetch(`/lab/commands?room=${room}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    })
  const serverSays = async (op) => {
    const version = `${op} ${seed}`
    await post({ op, version, set: { answer: answers[0], delay: 0 } })
    await until(`the answer to ${op}`, () => lab.version === version)
  }
  const serverDoes = async (command) => {
    await post(command)
    return Object.values(command).join(" ")
  }

  let held
  let at
  // An item can be lifted while it slides in from beyond the window's edge.
  const point = (type, target = document.elementFromPoint(at.x, at.y) ?? document.body) => {
    const init = { clientX: at.x, clientY: at.y, pointerId: 1, pointerType: "mouse", isPrimary: true }
    target.dispatchEvent(new PointerEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }))
  }
  const key = (name) =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent("keydown", { key: name, bubbles: true, cancelable: true, composed: true }),
    )

  const USER = {
    lift() {
      const card = pick(cards())
      if (!card) return
      held = pick(["pointer", "keys"])
      if (held === "keys") {
        card.focus()
        key(" ")
      } else {
        const { x, y } = card.getBoundingClientRect()
        at = { x: x + 50, y: y + 10 }
        point("pointerdown", card)
        at.x += 10
        point("pointermove")
      }
      return `${card.dataset.id} by ${held}, then ${USER.move()}`
    },
    move() {
      if (held === "keys") {
        const name = pick(["ArrowUp", "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End"])
        key(name)
        return name
      }
      const list = document.getElementById(pick(LISTS))
      const [{ x, y }, down] = [list.getBoundingClientRect(), 2 + below(240)]
      at = { x: x + 50, y: y + down }
      point("pointermove")
      return `${list.id} at ${down}`
    },
    drop() {
      if (held === "pointer") point("pointerup")
      // The server may have ended the drag, and Space would then start another.
      else if (document.querySelector(".drag-ghost")) key(" ")
      held = undefined
    },
    cancel() {
      key("Escape")
      USER.drop()
    },
  }
  const latency = pick([0, 0, 10, 40])
  let inserted = 0
  const place = () => ({ list: pick(LISTS), new: below(5) })
  const WORLD = {
    insert: () => serverDoes({ op: "insert", id: `n${inserted++}`, ...place() }),
    delete: () => serverDoes({ op: "delete", id: anyId() }),
    edit: () => serverDoes({ op: "edit", id: anyId() }),
    reorder: () => serverDoes({ op: "move", id: anyId(), ...place() }),
    reset: () => serverDoes({ op: "reset", list: pick(LISTS) }),
    async answer() {
      const set = { answer: pick(answers), delay: pick([0, 0, 30]) }
      await post({ set })
      return `${set.answer} after ${set.delay}`
    },
    wait: () => sleep(pick([0, 10, 40, 120])),
    async reconnect() {
      // The latency simulator would send the pushes that it holds over the next connection, as no network does.
      await sleep(latency)
      await new Promise((resolve) => liveSocket.disconnect(resolve))
      liveSocket.connect()
      await until("the connection", online)
    },
  }
  const EVENTS = [
    ...Object.keys(WORLD),
    ...Object.keys(WORLD).filter((name) => name !== "reconnect"),
    "answer",
  ]

  try {
    liveSocket.disableLatencySim()
    await serverSays("seed")
    lab.history = [lab.shown()]
    if (latency) liveSocket.enableLatencySim(latency)
    liveSocket.disableDebug()
    steps.push(`latency ${latency}`)
    for (let count = 10 + below(14); count; count--) {
      const mine = below(5) < 3
      const name = !mine
        ? pick(EVENTS)
        : held
          ? pick(["move", "move", "drop", "drop", "drop", "drop", "cancel"])
          : "lift"
      const detail = await (mine ? USER : WORLD)[name]()
      steps.push(`${name} ${detail ?? ""} => ${lab.shown()}`)
      lab.history.push(lab.shown())
    }
    if (held) USER.drop()
    await until("every reply", () => !lab.pending)
    await serverSays("report")
    // Timers fire in order, so every drop has ended by the time that this one does.
    await sleep(settle)

    const twice = lab.history.find((shown) => /\b(\w+)\b.*\b\1\b/.test(shown))
    if (twice) fault = `an item showed twice: ${twice}`
    else if (lab.shown() !== lab.server) fault = `the page has ${lab.shown()} and the server ${lab.server}`
    else if (lab.leftovers()) fault = "a drag left something in the page"
  } catch (error) {
    fault = String(error)
  }
  return { steps, fault, drops: window.pushes.splice(0).length }
}
