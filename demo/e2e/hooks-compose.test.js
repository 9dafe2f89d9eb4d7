/** Several hooks on one element. */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  bridgeStage,
  client,
  globalOf,
  goOffline,
  goOnline,
  has,
  logOf,
  logsErrors,
} from "./support/bridge.js"
import { eventually, open } from "./support/browser.js"
import { command } from "./support/lab.js"

/**
 * Registers `Plain` and `Classy`, which use the whole hook API and write all that they observe to
 * `seen[element's id][name]`, and the other ways to put the two on one element.
 */
function registerWitnesses() {
  const { composeHooks, delegate, ViewHook } = window.lab
  const seen = (window.seen = {})
  const witness = (name, count) => {
    const note = (hook, ...what) => ((seen[hook.el.id] ??= {})[name] ??= []).push([count(hook), ...what])
    const callbacks = {
      async mounted(...args) {
        note(this, "mounted", args.length, this.liveSocket === window.liveSocket, this.name())
        this.handleEvent("news", (payload) => note(this, "news", payload))
        this.removeHandleEvent(this.handleEvent("news", () => note(this, "removed handler")))
        this.js().addClass(this.el, name)
        const input = document.querySelector("#files")
        const onFiles = (event) => {
          event.stopPropagation()
          note(this, "upload", event.detail.files)
        }
        input.addEventListener("track-uploads", onFiles)
        this.upload("files", ["one"])
        this.uploadTo("#form", "files", ["two"])
        input.removeEventListener("track-uploads", onFiles)
        this.el.addEventListener("push", async ({ detail }) => {
          if (detail.name !== name) return
          note(this, "pushEvent", await this.pushEvent("ask", {}))
          note(
            this,
            "pushEventTo",
            await new Promise((resolve) => this.pushEventTo("#form", "ask", {}, resolve)),
          )
          detail.done()
        })
      },
      name: () => name,
    }
    for (const callback of ["beforeUpdate", "updated", "disconnected", "reconnected", "destroyed"]) {
      callbacks[callback] = function (...args) {
        note(
          this,
          callback,
          this.el.title,
          args.map(({ title }) => title),
          this.el.classList.contains(name),
          this.name(),
        )
      }
    }
    return callbacks
  }
  const Plain = { calls: 0, ...witness("Plain", (hook) => ++hook.calls) }
  class Classy extends ViewHook {
    #calls = 0
    static {
      Object.assign(
        this.prototype,
        witness("Classy", (hook) => ++hook.#calls),
      )
    }
  }
  Object.assign(window.liveSocket.hooks, {
    Plain,
    Classy,
    Composed: composeHooks(Plain, Classy),
    Nested: composeHooks(composeHooks(Classy), window.lab.LiveBridge, Plain),
    Delegating: {
      ...Plain,
      mounted() {
        Plain.mounted.call(this)
        delegate(this, Classy)
      },
    },
  })
}

/** Registers hooks that log their callbacks. One whose name starts with "Bad" then throws. */
function registerLoggers(...names) {
  for (const name of names) {
    const hook = (window.liveSocket.hooks[name] = { name: () => name })
    for (const callback of ["mounted", "beforeUpdate", "updated", "destroyed"]) {
      hook[callback] = function () {
        if (callback === "mounted") this.handleEvent("news", () => window.log.push(`${this.name()} news`))
        window.log.push(`${this.name()} ${callback}`)
        if (name.startsWith("Bad")) throw new Error(`${name} ${callback}`)
      }
    }
  }
}

const listing = (names, title = "") =>
  `<p id="a" phx-hook="LiveBridge" lv-hooks="${names}" title="${title}"></p>`
const takeLog = (page) => page.evaluate(() => window.log.splice(0))

test("hooks observe the same alone, in lv-hooks, in composeHooks and through delegate", async (t) => {
  const { page, render, push, room } = await bridgeStage(t, "", { on: { ask: { reply: { ok: 1 } } } })
  const ways = {
    plain: `phx-hook="Plain"`,
    // LiveView 1.0 cannot run a class itself, so there the others are compared with lv-hooks.
    classy: client === "1.0" ? `phx-hook="LiveBridge" lv-hooks="Classy"` : `phx-hook="Classy"`,
    listed: `phx-hook="LiveBridge" lv-hooks="Plain Classy"`,
    composed: `phx-hook="Composed"`,
    nested: `phx-hook="Nested"`,
    delegating: `phx-hook="Delegating"`,
  }
  const markup = (title) =>
    Object.entries(ways)
      .map(([id, hooks]) => `<p id="${id}" title="${title}" ${hooks}></p>`)
      .join("") + `<form id="form"><input id="files" type="file" name="files" data-phx-upload-ref="1"></form>`
  await page.evaluate(registerWitnesses)
  await render(markup("one"))
  await render(markup("two"), ["news", { n: 1 }])
  await page.evaluate(async () => {
    for (const [id, hooks] of Object.entries(window.seen))
      for (const name of Object.keys(hooks))
        await new Promise((done) => window.fire(`#${id}`, "push", { detail: { name, done } }))
  })
  await goOffline(page)
  await command(room, { set: { html: markup("three") } })
  await goOnline(page)
  await render("")
  await push("news", { n: 2 })

  const { plain, classy, ...together } = await globalOf(page, "seen")
  for (const notes of [plain.Plain, classy.Classy]) {
    assert.deepEqual(
      [...new Set(notes.map(([, what]) => what))].join(" "),
      "mounted upload beforeUpdate updated news pushEvent pushEventTo disconnected reconnected destroyed",
    )
    assert.equal(notes.at(-1)[1], "destroyed")
  }
  assert.equal(Object.keys(together).length, 4)
  for (const [way, observed] of Object.entries(together))
    assert.deepEqual(observed, { ...plain, ...classy }, way)
})

test("three hooks share a method name and the second throws: each has its own this, and the third runs", async (t) => {
  const { page, render, push } = await bridgeStage(t, "")
  await page.evaluate(registerLoggers, "A", "Bad", "C")
  await render(listing("A Bad C"))
  await render(listing("A Bad C", "changed"), ["news", {}])
  await render("")
  await push("news", {})
  assert.deepEqual(
    await logOf(page),
    ["mounted", "beforeUpdate", "updated", "news", "destroyed"].flatMap((what) =>
      ["A", "Bad", "C"].map((name) => `${name} ${what}`),
    ),
  )
  await logsErrors(page, ...["mounted", "beforeUpdate", "updated", "destroyed"].map((what) => `Bad ${what}`))
})

test("a changed lv-hooks mounts and destroys just the difference", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(registerLoggers, "A", "B", "C")
  await render(listing("A B A"))
  assert.deepEqual(await takeLog(page), ["A mounted", "B mounted"])
  await render(listing("C B"), ["news", {}])
  assert.deepEqual(await takeLog(page), [
    ...["A beforeUpdate", "B beforeUpdate", "A destroyed", "C mounted", "B updated"],
    ...["B news", "C news"],
  ])
  await render(`<p id="a" phx-hook="LiveBridge"></p>`, ["news", {}])
  assert.deepEqual(await takeLog(page), ["B beforeUpdate", "C beforeUpdate", "B destroyed", "C destroyed"])
  await render(listing("A"))
  assert.deepEqual(await takeLog(page), ["A mounted"])
})

test("a bridge that is composed with other hooks, or twice, serves once", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(registerLoggers, "A")
  await page.evaluate(() => {
    const { composeHooks, LiveBridge } = window.lab
    window.liveSocket.hooks.Twice = composeHooks(LiveBridge, LiveBridge)
  })
  await render(
    `<x-probe id="a" phx-hook="Twice" lv-hooks="LiveBridge A" lv-on="ask" lv-handle="ping->ping()"></x-probe>`,
    ["ping", {}],
  )
  assert.equal(await page.evaluate(() => window.fire("#a", "ask").length), 1)
  await render("")
  assert.deepEqual(await logOf(page), ["A mounted", ["a", {}], "A destroyed"])
})

test("delegate returns the new hook's this", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(() => {
    const Helper = {
      mounted() {
        this.state = "mounted"
      },
    }
    window.liveSocket.hooks.Host = {
      mounted() {
        const helper = window.lab.delegate(this, Helper)
        window.log.push(helper.state, helper.el.id, "state" in this)
      },
    }
  })
  await render(`<p id="a" phx-hook="Host"></p>`)
  assert.deepEqual(await logOf(page), ["mounted", "a", false])
})

test("a colocated hook runs by its full name", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(registerLoggers, "DemoWeb.PageLive.Phone")
  await render(listing("DemoWeb.PageLive.Phone"))
  assert.deepEqual(await logOf(page), ["DemoWeb.PageLive.Phone mounted"])
})

test("a colocated hook runs as LiveView's compiler extracts it", async (t) => {
  const page = await open(t, "/lab/bridge")
  const markup = await (await fetch(`${page.url()}&colocated=1`)).text()
  const manifest = /data-manifest="(.*?)"/.exec(markup)?.[1]
  if (!manifest) return t.skip("the stand-in has no compiler")
  const { outputFiles } = await build({
    entryPoints: [manifest],
    bundle: true,
    globalName: "colocated",
    write: false,
  })
  await page.evaluateOnNewDocument(`${outputFiles[0].text};
    document.addEventListener("DOMContentLoaded", () => Object.assign(liveSocket.hooks, colocated.hooks))`)
  await page.goto(`${page.url()}&colocated=1`)
  await eventually(() => page.evaluate(() => window.stampedBy), "view")
})

test(
  "a runtime hook runs by its full name",
  { skip: client === "1.0" && "LiveView 1.0 has none" },
  async (t) => {
    const name = "DemoWeb.PageLive.Clock"
    const { page } = await bridgeStage(
      t,
      `${listing(name)}<script data-phx-runtime-hook="${name}">
      window["phx_hook_${name}"] = () => ({ mounted() { this.el.title = "ran" } })
    </script>`,
    )
    assert.ok(await has(page, "#a[title=ran]"))
  },
)

test("an unknown or broken hook is reported once, and the others run", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(registerLoggers, "A")
  await page.evaluate(() => {
    Object.assign(window.liveSocket.hooks, {
      NoClass: () => ({}),
      Unbuildable: class extends window.lab.ViewHook {
        field = JSON.parse("")
      },
    })
  })
  for (const title of ["one", "two"]) await render(listing(".Short constructor NoClass Unbuildable A", title))
  assert.deepEqual(await logOf(page), ["A mounted", "A beforeUpdate", "A updated"])
  await logsErrors(
    page,
    `<p id="a"> has the unknown hook ".Short" in lv-hooks. Register it, and write its full name.`,
    `<p id="a"> has the unknown hook "constructor"`,
    `<p id="a"> has a bad hook. Use an object or a ViewHook class.`,
    "JSON",
  )
})

test("lv-hooks on an element that is not itself a bridge is reported", async (t) => {
  const { page } = await bridgeStage(
    t,
    `<div id="b" phx-hook="LiveBridge"><p id="a" lv-hooks="PhoneNumber"></p></div>`,
  )
  await logsErrors(page, `<p id="a"> has no bridge. Put phx-hook="LiveBridge" on it.`)
})
