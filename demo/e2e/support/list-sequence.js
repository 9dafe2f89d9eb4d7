/**
 * Plays a plan from `list-plan.js` on a fresh `/lab/lists`. It runs in the page and dispatches its own pointer and
 * key events, since a driver's round trip for each would make thousands of sequences take hours. With `real` it
 * asks the driver for them. Resolves to a log of the steps, and to `fault` if the page ever went wrong.
 */
export async function runSequence({ plan, room, real }) {
  const { lab, liveSocket } = window
  const { options, latency } = plan
  const $ = (selector) => document.querySelector(selector)
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve))
  const until = async (what, holds) => {
    for (const deadline = Date.now() + 20_000; !holds(); await sleep(20))
      if (Date.now() > deadline) throw new Error(`never saw ${what}`)
  }
  const card = (nth) => {
    const cards = document.querySelectorAll("#lab [data-id]")
    return cards[nth % cards.length]
  }
  const online = () =>
    liveSocket.isConnected() && !$("[data-phx-session]:not(.phx-connected)") && !$(".phx-loading")
  const locked = () => $("#lab[data-phx-ref-lock], #form[data-phx-ref-lock], #form [data-phx-ref-lock]")
  const exec = (element, ...command) => liveSocket.execJS(element, JSON.stringify([command]))

  const post = (body) =>
    fetch(`/lab/commands?room=${room}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    })
  /** Waits until the page has every render that the server owes it. Resolves to the server's lists. */
  async function drain() {
    const version = Math.random()
    const answers = []
    const hear = ({ detail }) => detail.version === version && answers.push(detail.lists)
    addEventListener("phx:drained", hear)
    await post({ op: "drain", version })
    await until("the last render", () => answers.length === (options.views ? 2 : 1))
    removeEventListener("phx:drained", hear)
    const { left, right, spare } = answers.at(-1)
    return [...left, "|", ...right, "|", ...spare].join(" ")
  }

  let held
  let at
  // An item can be lifted while it slides in from beyond the window's edge.
  function point(type, target = document.elementFromPoint(at.x, at.y) ?? document.body) {
    if (real) return window.realInput(type, at)
    const init = { clientX: at.x, clientY: at.y, pointerId: 1, pointerType: "mouse", isPrimary: true }
    target.dispatchEvent(new PointerEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }))
  }
  function key(name) {
    if (real) return window.realInput("key", name)
    const init = { key: name, bubbles: true, cancelable: true, composed: true }
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init))
  }

  async function tap(item) {
    if (!real) return item.click()
    const { x, y } = item.getBoundingClientRect()
    at = { x: x + 50, y: y + 10 }
    await point("pointerdown")
    await point("pointerup")
  }

  let scrolledAt = -Infinity
  let linkFollowed
  const LOCKS = {
    click: () => exec($("#link"), "push", { event: "click", loading: "#wrapper" }),
    change() {
      $("[name=note]").value += "x"
      $("[name=note]").dispatchEvent(new Event("input", { bubbles: true }))
    },
    submit: () => $("#form").requestSubmit(),
    keyup: () => document.body.dispatchEvent(new KeyboardEvent("keyup", { key: "F2", bubbles: true })),
    hook: () => liveSocket.main.getHook($("#lab")).pushEvent("hook", {}, () => {}),
    async viewport() {
      // LiveView would put off an event that comes within 500 ms of the last.
      await sleep(scrolledAt + 550 - performance.now())
      scrollBy(0, 1)
      await frame()
      await frame()
      scrolledAt = performance.now()
    },
  }

  const STEPS = {
    async lift({ nth, by, ...aim }) {
      const item = card(nth)
      if (!item) return
      held = by
      if (by === "keys") {
        item.focus({ preventScroll: true })
        await key(" ")
      } else if (by === "pick") {
        await tap(item)
      } else {
        const { x, y } = item.getBoundingClientRect()
        at = { x: x + 50, y: y + 10 }
        await point("pointerdown", item)
        at.x += 10
        await point("pointermove")
      }
      return `${item.dataset.id} by ${by}, then ${await STEPS.move(aim)}`
    },
    async move({ key: name, list, down }) {
      // The server may have ended the drag, and a key would then scroll the page or start another.
      if (held === "keys" && $(".drag-ghost")) await key(name)
      if (held !== "pointer") return name
      const { x, y } = $(`#${list}`).getBoundingClientRect()
      at = { x: x + 50, y: y + down }
      await point("pointermove")
      return `${list} at ${down}`
    },
    async drop({ nth = 0 } = {}) {
      if (held === "pointer") await point("pointerup")
      else if (held === "pick" && $(".drag-ghost")) await tap(card(nth))
      else if ($(".drag-ghost")) await key(" ")
      held = undefined
    },
    async cancel() {
      await key("Escape")
      await STEPS.drop()
    },
    async change({ command, nth }) {
      const aimed = nth === undefined ? command : { ...command, id: card(nth)?.dataset.id ?? "a" }
      await post(aimed)
      return JSON.stringify(aimed)
    },
    async script({ set }) {
      await post({ set })
      return JSON.stringify(set)
    },
    wait: ({ ms }) => sleep(ms).then(() => `${ms} ms`),
    async lock() {
      await LOCKS[plan.lock]()
      return `${plan.lock} for ${options.slow} ms${locked() ? "" : ", which did not take"}`
    },
    transition({ ms }) {
      exec($("output"), "transition", { time: ms, transition: [["busy"], [], []] })
      return `${ms} ms`
    },
    link({ ms }) {
      $("#link").href = `/lab/lists?room=${room}&wait=${ms}&step=${log.length}`
      $("#link").click()
      // LiveView follows a link only when no transition runs.
      linkFollowed = new Promise((resolve) => liveSocket.requestDOMUpdate(resolve))
      return `${ms} ms`
    },
    async reconnect() {
      // LiveView reloads the page when a link patch gets no reply.
      await linkFollowed
      await until("the link patch", () => !liveSocket.hasPendingLink())
      // The latency simulator would send the pushes that it holds over the next connection, as no network does.
      await sleep(latency)
      await new Promise((resolve) => liveSocket.disconnect(resolve))
      liveSocket.connect()
      await until("the connection", online)
    },
  }

  const log = []
  const start = performance.now()
  const write = (text) =>
    log.push(`${String(Math.round(performance.now() - start)).padStart(5)} ms  ${text} => ${lab.shown()}`)
  const note = (text) => {
    write(text)
    lab.history.push(lab.shown())
  }
  const listening = new AbortController()
  // An event comes in the middle of a task, where no frame can. The history gets that task's result.
  const listen = (type, describe) =>
    addEventListener(type, ({ detail }) => write(`  (${describe(detail)})`), { signal: listening.signal })
  listen(
    "lv-reorder",
    ({ id, to, prev, next, swap }) =>
      `sent ${id} to ${to.id}, after ${prev}, before ${next}${swap ? `, for ${swap}` : ""}`,
  )
  listen("lv-drop", ({ id, onto }) => `dropped ${id} on ${onto}`)
  listen("lv-reply", ({ reply }) => (reply?.error ? "refused" : "accepted"))
  listen("lv-error", ({ reason }) => `failed: ${reason}`)
  const keepLog = () => sessionStorage.setItem("log", JSON.stringify(log))
  addEventListener("pagehide", keepLog, { signal: listening.signal })

  /** Where the history stood when the user last let go. */
  let releasedAt = 0
  let jump
  function checkStill() {
    const [left, ...later] = [...lab.history.slice(releasedAt), lab.shown()]
    const other = later.find((shown) => shown !== left)
    if (plan.calm && other) jump ??= `the user left ${left} and the page showed ${other}`
  }

  let fault
  try {
    if (latency) liveSocket.enableLatencySim(latency)
    liveSocket.disableDebug()
    for (const step of plan.steps) {
      if (step.do === "lift") checkStill()
      const detail = await STEPS[step.do](step)
      note(`${step.do} ${detail ?? ""}`)
      if (step.do === "drop" || step.do === "cancel") releasedAt = lab.history.length - 1
    }
    await until("every reply", () => !lab.pending && !locked() && !liveSocket.hasPendingLink())
    const server = await drain()
    note("the last render")
    // Timers fire in order, so every drop has ended by the time that this one does.
    await sleep(options.settle)
    checkStill()

    const twice = lab.history.find((shown) => /\b(\w+)\b.*\b\1\b/.test(shown))
    if (twice) fault = `an item showed twice: ${twice}`
    else if (lab.shown() !== server) fault = `the page has ${lab.shown()} and the server ${server}`
    else if (jump) fault = jump
    else if (lab.leftovers()) fault = "a drag left something in the page"
  } catch (error) {
    fault = String(error)
  }
  listening.abort()
  liveSocket.disableLatencySim()
  return { log, fault, drops: window.pushes.splice(0).filter(({ event }) => event === "move").length }
}

/** Runs in the page. Live navigation gives new views and elements for a fraction of the cost of a page load. */
export async function enterRoom(room) {
  const old = document.getElementById("lab")
  window.liveSocket.execJS(
    old,
    JSON.stringify([["navigate", { href: `/lab/lists?room=${room}`, replace: true }]]),
  )
  const deadline = Date.now() + 20_000
  while (old.isConnected || document.querySelector("[data-phx-session]:not(.phx-connected)")) {
    if (Date.now() > deadline) throw new Error("The lab did not open.")
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  scrollTo(0, 0)
}
