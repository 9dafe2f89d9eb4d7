/** Names each undocumented part of LiveView that bridge/internals/ uses, so that an upgrade says which one broke. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  answered,
  bridged,
  bridgeLab,
  bridgeStage,
  client,
  formsSent,
  goOffline,
  goOnline,
  has,
  holdPushes,
  logOf,
  logsErrors,
  reloadWith,
} from "./support/bridge.js"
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
      "liveSocket's helpers": all(
        liveSocket,
        "triggerDOM getActiveElement dispatchEvent eventMeta execJS getLatencySim",
      ),
      "liveSocket.defaults": liveSocket.defaults.debounce === 300 && liveSocket.defaults.throttle === 300,
      "view.liveSocket": view.liveSocket === liveSocket,
      "view.isDead": view.isDead === false && document.body.phxPrivate.view.isDead === true,
      "View.getFormsForRecovery": Object.hasOwn(Object.getPrototypeOf(view), "getFormsForRecovery"),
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

test("components have data-phx-component and data-phx-id, and portals data-phx-teleported and data-phx-teleported-src", async (t) => {
  const page = await bridgeLab(t, newRoom())
  assert.equal(
    await page.$eval("#first", (first) => first.getAttribute("data-phx-component")),
    await page.$eval("#first-button", (button) => button.getAttribute("phx-target")),
  )
  assert.ok(await has(page, "#first[data-phx-id]"))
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

test("LiveView behaves as the bridge expects", async (t) => {
  const { page, render, answer } = await bridgeStage(t, "")
  const show = async (markup) => {
    await answered(page)
    await render("")
    await render(markup)
    await page.evaluate(() => (window.log.length = 0))
  }
  /** Logs each call of a method of the socket, or of an element, until the page is loaded again. */
  const spyOn = (selector, method) =>
    page.evaluate(
      (selector, method) => {
        const owner = selector ? document.querySelector(selector) : window.liveSocket
        const real = owner[method]
        owner[method] = function (...args) {
          window.log.push(typeof args[0] === "string" ? `${method} ${args[0]}` : method)
          return real.apply(this, args)
        }
      },
      selector,
      method,
    )

  await t.test("morphdom pairs by the id property, and walks by firstChild and nextSibling", async () => {
    await show(`<p id="a"><b>one</b></p><i></i>`)
    await page.$eval("#a", (a) => {
      const [b, i] = [a.firstChild, a.nextSibling]
      a.prepend("before")
      a.append("after")
      Object.defineProperty(a, "firstChild", { value: b })
      Object.defineProperty(b, "nextSibling", { value: null })
      i.id = "own"
      window.own = Object.defineProperty(i, "id", { value: "" })
    })
    await render(`<p id="a"><b>two</b></p><i></i>`)
    assert.deepEqual(await page.$eval("#a", (a) => [a.innerHTML, window.own.isConnected]), [
      "before<b>two</b>after",
      true,
    ])
  })

  await t.test("morphdom moves a node with its parent's appendChild and insertBefore", async () => {
    await show(`<div id="a"><i id="b"></i></div>`)
    for (const method of ["appendChild", "insertBefore"]) await spyOn("#a", method)
    await render(`<div id="a"><hr><hr><i id="b"></i></div>`)
    await render(`<div id="a"><i id="b"></i></div>`)
    assert.deepEqual(await logOf(page), ["appendChild", "appendChild", "appendChild", "insertBefore"])
  })

  await t.test("a locked element's cloneNode gives what is patched meanwhile", async () => {
    const markup = (text) => `<form id="a" phx-change="go"><input id="b" name="b"><p>${text}</p></form>`
    await show(markup("one"))
    // LiveView 1.0 locks nothing for a view's first push.
    await page.type("#b", "x")
    await answered(page)
    await spyOn("#a", "cloneNode")
    const release = await holdPushes(page)
    await page.type("#b", "x")
    await render(markup("two"))
    assert.deepEqual([await logOf(page), await has(page, "#a.phx-change-loading")], [["cloneNode"], true])
    await release()
  })

  await t.test(
    "JS commands are kept in phxPrivate.sticky, and phx-viewport-* takes an element's hook",
    async () => {
      await show(`<p id="a" phx-viewport-bottom="more" phx-hook="LiveBridge"></p>`)
      const replayed = await page.$eval("#a", (a) => {
        window.liveSocket.execJS(a, JSON.stringify([["set_attr", { attr: ["title", "set"] }]]), "hook")
        const scratch = document.createElement("i")
        for (const [, apply] of a.phxPrivate.sticky) apply(scratch)
        return [scratch.title, window.lab.live(a).connected]
      })
      assert.deepEqual(replayed, ["set", false])
    },
  )

  await t.test(
    "phx:push names a submit and its ref, and phx:undo-loading comes before the reply's patch",
    async () => {
      await show(`<form id="a" phx-submit="save"></form>`)
      await page.$eval("#a", (a) => {
        a.addEventListener("phx:push", ({ detail }) => {
          window.log.push(detail.eventType)
          a.addEventListener(`phx:undo-loading:${detail.ref}`, () =>
            window.log.push(`undone ${a.isConnected}`),
          )
        })
      })
      await answer({ save: { html: "Saved" } })
      await page.$eval("#a", (a) => a.requestSubmit())
      await answered(page)
      assert.deepEqual(await logOf(page), ["submit", "undone true"])
    },
  )

  await t.test(
    "recovery sends the FormData of the clones from getFormsForRecovery, and heeds isSameNode",
    async () => {
      await show(`<form id="a" phx-change="recover"><input name="b" value="old"></form>`)
      await page.$eval("#a", (a) => {
        const view = window.liveSocket.owner(a)
        const real = view.getFormsForRecovery
        view.getFormsForRecovery = () => {
          const clones = real.call(view)
          clones.a?.addEventListener("formdata", ({ formData }) => formData.set("b", "new"))
          return clones
        }
      })
      await spyOn("#a", "isSameNode")
      await goOffline(page)
      await goOnline(page)
      assert.deepEqual(await formsSent(page, "recover"), ["b=new"])
      // LiveView 1.0 morphs only the fields.
      if (client !== "1.0") assert.equal((await logOf(page))[0], "isSameNode")
    },
  )

  await t.test(
    "a patch goes through triggerDOM, getActiveElement and dispatchEvent, in this order",
    async () => {
      await show("")
      for (const method of ["triggerDOM", "getActiveElement", "dispatchEvent"]) await spyOn(null, method)
      await page.evaluate(() => document.addEventListener("phx:update", () => window.log.push("phx:update")))
      await render("", ["news", {}])
      assert.deepEqual(
        [...new Set(await logOf(page))],
        [
          ...["triggerDOM onPatchStart", "getActiveElement", "triggerDOM onBeforeElUpdated", "phx:update"],
          ...["triggerDOM onPatchEnd", "dispatchEvent news"],
        ],
      )
    },
  )

  await t.test("a view is on its container by phx:page-loading-start, before its first patch", async () => {
    await reloadWith(
      page,
      `addEventListener("phx:page-loading-start", () => {
      window.early = document.querySelector("[data-phx-session]").phxPrivate.view.isJoinPending()
    }, { once: true })`,
    )
    assert.equal(await page.evaluate(() => window.early), true)
  })
})
