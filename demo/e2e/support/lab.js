/** Lets a test play the server. `DemoLab.StageLive` describes the acts. */
import assert from "node:assert/strict"
import { baseUrl, newRoom, open } from "./browser.js"

/** Sends a message to the lab pages in a room, after storing what is under `set`. */
export async function command(room, message, base = baseUrl) {
  const response = await fetch(new URL(`/lab/commands?room=${room}`, base), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(message),
  })
  assert.equal(response.status, 204)
}

/** Opens a LiveView that renders `html`. `on` maps an event's name to the act that answers it. */
export async function stage(t, html, { on = {}, csp = false, ...options } = {}) {
  const room = newRoom()
  const path = csp ? "/lab/stage?csp=1" : "/lab/stage"
  const pages = []
  let version = 0
  const join = async (overrides) => {
    pages.push(await open(t, path, { ...options, room, ...overrides }))
    return pages.at(-1)
  }
  const act = async (message) => {
    await command(room, { ...message, version: ++version })
    const live = pages.filter((page) => !page.isClosed())
    await Promise.all(live.map((page) => page.waitForSelector(`#stage[data-version="${version}"]`)))
  }
  await command(room, { set: { html, on } })
  return {
    room,
    page: await join(),
    /** Opens the same stage in another browser. */
    join,
    /** Patches every browser to new markup, with `[event, payload]` pairs in the same diff, and waits for it. */
    render: (markup, ...push) => act({ set: { html: markup }, html: markup, push }),
    /** `push_event/3` to every browser, with a patch that says when it has arrived. */
    push: (event, payload) => act({ push: [[event, payload]] }),
    /** Replaces the acts that answer events. */
    answer: (acts) => command(room, { set: { on: acts } }),
  }
}
