/** Names each undocumented part of LiveView that bridge/internals/ uses, so that an upgrade says which one broke. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { bridged, bridgeLab, bridgeStage, client, holdPushes, logOf, logsErrors } from "./support/bridge.js"
import { newRoom } from "./support/browser.js"

test("LiveView has the members that the bridge uses", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(() => {
    window.liveSocket.hooks.Spy = {
      mounted() {
        window.hook = this
      },
    }
  })
  await render(`<p id="a" phx-hook="Spy"></p>`)
  const found = await page.evaluate(() => {
    const { hook, liveSocket } = window
    const view = hook.__view()
    const all = (owner, names) => names.split(" ").every((name) => typeof owner[name] === "function")
    return {
      "liveSocket.domCallbacks": all(liveSocket.domCallbacks, "onPatchStart onBeforeElUpdated onPatchEnd"),
      "liveSocket.owner": liveSocket.owner(hook.el) === view,
      "liveSocket.isDebugEnabled": all(liveSocket, "isDebugEnabled"),
      "liveSocket.getHookDefinition, or getHookCallbacks":
        (liveSocket.getHookDefinition ?? liveSocket.getHookCallbacks).call(liveSocket, "Spy") ===
        liveSocket.hooks.Spy,
      "view.el has data-phx-session": view.el.matches("[data-phx-session]"),
      "view.el.phxPrivate.view": view.el.phxPrivate.view === view,
      "view.isConnected": view.isConnected(),
      "view.isJoinPending": view.isJoinPending() === false,
      "view.channel": all(view.channel, "on off"),
      "el.phxPrivate.hookId": view.viewHooks[hook.el.phxPrivate.hookId] === hook,
      "ViewHook's callbacks": all(hook, "__mounted __beforeUpdate __updated __disconnected __reconnected"),
      "ViewHook.__cleanup__": Object.hasOwn(hook.constructor.prototype, "__cleanup__"),
    }
  })
  for (const [name, holds] of Object.entries(found)) assert.equal(holds, true, name)
})

test("phx:update fires inside a patch before its hooks mount, and a push puts data-phx-ref-lock on a hook's el", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await holdPushes(page)
  await page.evaluate(() => {
    document.addEventListener("phx:update", () =>
      window.log.push(`phx:update ${!!document.querySelector("#a")}`),
    )
    window.liveSocket.hooks.Pusher = {
      mounted() {
        this.pushEvent("held", {}, () => {})
        window.log.push(`locked ${this.el.hasAttribute("data-phx-ref-lock")}`)
      },
    }
  })
  await render(`<p id="a" phx-hook="Pusher"></p>`)
  assert.deepEqual(await logOf(page), ["phx:update true", "locked true"])
})

test("components have data-phx-component, and portals data-phx-teleported and data-phx-teleported-src", async (t) => {
  const page = await bridgeLab(t, newRoom())
  assert.equal(
    await page.$eval("#first", (first) => first.getAttribute("data-phx-component")),
    await page.$eval("#first-button", (button) => button.getAttribute("phx-target")),
  )
  if (client === "1.0") return
  const source = await page.$eval("[data-phx-teleported]:has(#first-teleported)", (wrapper) =>
    wrapper.getAttribute("data-phx-teleported-src"),
  )
  assert.equal(source, "first-portal")
})

test("the container of a view that is left has phxPrivate.destroyed", async (t) => {
  const page = await bridgeLab(t, newRoom())
  const container = await page.$("[data-phx-main]")
  await page.click("#next")
  await page.waitForSelector(`#lab[data-visit="2"]`)
  assert.equal(await container.evaluate(({ phxPrivate }) => phxPrivate.destroyed), true)
})

test("a LiveView that lacks one of them gets one clear error", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(() => {
    window.liveSocket.hooks.Future = {
      mounted() {
        window.lab.LiveBridge.mounted.call(Object.create(this, { liveSocket: { value: {} } }))
      },
    }
  })
  await render(`<p id="a" phx-hook="Future"></p>`)
  await logsErrors(page, `<p id="a"> has an unsupported LiveView. Use 1.0 to 1.2.`)
})

test("the app's own dom callbacks keep running, once each, inside the bridge's patch signals", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  const markup = (text) => bridged(`<p id="a" title="${text}"></p><p id="second" phx-hook="LiveBridge"></p>`)
  await page.evaluate(() => {
    // Where LiveSocket's constructor puts its `dom:` option.
    Object.assign(window.liveSocket.domCallbacks, {
      onPatchStart: ({ tagName }) => window.log.push(`onPatchStart ${tagName}`),
      onBeforeElUpdated: (from, to) => from.id === "a" && window.log.push(`${from.title} to ${to.title}`),
      onPatchEnd: ({ tagName }) => window.log.push(`onPatchEnd ${tagName}`),
    })
    for (const type of ["lv-patch-start", "lv-patch-end"])
      document.addEventListener(type, () => window.log.push(type))
  })
  await render(markup("one"))
  await render(markup("two"))
  assert.deepEqual(await logOf(page), [
    ...["onPatchStart DIV", "onPatchEnd DIV", "lv-patch-end"],
    ...["lv-patch-start", "onPatchStart DIV", "one to two", "onPatchEnd DIV", "lv-patch-end"],
  ])
})

test("a patch that a hook aborts by throwing still ends", async (t) => {
  const { page, answer } = await bridgeStage(t, bridged(`<button id="a" phx-click="go">Go</button>`))
  await page.evaluate(() => {
    for (const type of ["lv-patch-start", "lv-patch-end"])
      document.addEventListener(type, () => window.log.push(type))
    window.liveSocket.hooks.Broken = {
      mounted() {
        throw new Error("broken")
      },
    }
  })
  await answer({ go: { html: bridged(`<p id="b" phx-hook="Broken"></p>`) } })
  await page.click("#a")
  await logsErrors(page, "broken")
  assert.deepEqual(await logOf(page), ["lv-patch-start", "lv-patch-end"])
})
