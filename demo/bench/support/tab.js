/** A fresh page with the real LiveView client, and the means to drive and measure it. */
export async function openTab(browser, server) {
  const page = await browser.newPage()
  const errors = []
  page.on("pageerror", (error) => errors.push(error))
  page.on("console", (message) => message.type() === "error" && errors.push(new Error(message.text())))
  page.setDefaultTimeout(600_000)
  await page.setViewport({ width: 1100, height: 760 })
  await page.goto(server.url)
  await page.waitForSelector(".phx-connected")
  await page.evaluate(() => {
    window.acks = 0
    window.addEventListener("phx:ack", () => {
      window.acks++
      window.onAck?.()
    })
  })
  const { view } = server
  const cdp = await page.createCDPSession()
  // Thread time leaves out the time that other processes take from the page.
  await cdp.send("Performance.enable", { timeDomain: "threadTicks" })
  let acks = 0

  const metrics = async () =>
    Object.fromEntries(
      (await cdp.send("Performance.getMetrics")).metrics.map(({ name, value }) => [name, value]),
    )

  /** Runs `act` in the LiveView, and waits until the page has handled and painted the result. */
  const perform = async (act) => {
    view.socket.send(() => {
      act()
      view.socket.pushEvent("ack", {})
    })
    await page.evaluate(async (expected) => {
      if (window.acks < expected) await new Promise((resolve) => (window.onAck = resolve))
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    }, ++acks)
  }

  let hasBridge = false
  const prepare = async (markup) => {
    if (hasBridge || !markup.includes("LiveBridge")) return
    hasBridge = true
    await page.evaluate(() => window.loadBridge())
  }

  return {
    page,
    cdp,
    view,
    /** Loads the bridge, if the markup has one. */
    prepare,
    render: (markup) => prepare(markup).then(() => perform(() => (view.markup = markup))),
    /** Sends `[event, payload]` pairs in one message. */
    push: (events) =>
      perform(() => events.forEach(([event, payload]) => view.socket.pushEvent(event, payload))),
    /** Milliseconds of the page's main thread during `work` and until it is idle: in all, in scripts, and in style and layout. */
    async time(work, { collect = true } = {}) {
      if (collect) await cdp.send("HeapProfiler.collectGarbage")
      const before = await metrics()
      await work()
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 })))
      const after = await metrics()
      const spent = (name) => (after[name] - before[name]) * 1000
      return {
        total: spent("TaskDuration"),
        script: spent("ScriptDuration"),
        layout: spent("RecalcStyleDuration") + spent("LayoutDuration"),
      }
    },
    async memory() {
      await cdp.send("HeapProfiler.collectGarbage")
      const { JSHeapUsedSize, JSEventListeners } = await metrics()
      return { megabytes: JSHeapUsedSize / 2 ** 20, listeners: JSEventListeners }
    },
    async close() {
      await page.close()
      if (errors.length) throw errors[0]
    },
  }
}

/** What the first render of `markup` costs. */
export async function firstRender(tab, markup) {
  await tab.prepare(markup)
  const before = await tab.memory()
  const { total, script, layout } = await tab.time(() => tab.render(markup))
  const after = await tab.memory()
  return {
    "first render, ms": total,
    "its script, ms": script,
    "its style and layout, ms": layout,
    "heap, MB": after.megabytes - before.megabytes,
    listeners: after.listeners - before.listeners,
  }
}

export const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join("")
export const bridged = (markup) => `<div id="root" phx-hook="LiveBridge">${markup}</div>`
export const unbridged = (markup) => `<div id="root">${markup}</div>`
