/** `lv-keep`, on elements made for the purpose. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  answered,
  attributesOf,
  bridged,
  bridgeLab,
  bridgeStage,
  client,
  formsSent,
  goOffline,
  goOnline,
  has,
  holdPushes,
  kept,
  logsErrors,
  propertyOf,
  reloadWith,
} from "./support/bridge.js"
import { eventually, newRoom, sent } from "./support/browser.js"
import { moveTo, orderOf, pickUp } from "./support/input.js"
import { command } from "./support/lab.js"

/**
 * `x-own` writes on itself as it connects, `x-tabs` on its children, `x-draws` makes children, and
 * `x-late` gives its form a value only after its event.
 */
function defineElements() {
  let count = 0
  const define = (tag, type) => customElements.define(tag, type)
  define(
    "x-late",
    class extends HTMLElement {
      static formAssociated = true
      #internals = this.attachInternals()
      name = this.getAttribute("name")
      get form() {
        return this.#internals.form
      }
      enter(value) {
        queueMicrotask(() => this.#internals.setFormValue(value))
        this.dispatchEvent(new Event("input", { bubbles: true }))
      }
    },
  )
  define(
    "x-own",
    class extends HTMLElement {
      static observedAttributes = ["title"]
      connects = 0
      attributeChangedCallback() {
        this.idWhenTitled = this.id
      }
      connectedCallback() {
        if (this.connects++) return
        this.id ||= `own-${++count}`
        this.role = "tab"
        this.classList.add("ready")
        this.style.setProperty("--size", "2px")
      }
    },
  )
  define(
    "x-tabs",
    class extends HTMLElement {
      static observedAttributes = ["active"]
      attributeChangedCallback(_name, _old, active) {
        for (const [index, tab] of [...this.children].entries())
          tab.toggleAttribute("selected", String(index) === active)
      }
    },
  )
  define(
    "x-draws",
    class extends HTMLElement {
      connectedCallback() {
        if (this.querySelector("input")) return
        if (this.hasAttribute("consumes")) this.replaceChildren()
        this.prepend("drawn ")
        this.append(document.createElement("input"))
      }
    },
  )
}

const write = (page, selector, name, value) =>
  page.$eval(
    selector,
    (element, key, text) => (text === null ? element.removeAttribute(key) : element.setAttribute(key, text)),
    name,
    value,
  )

test("lv-keep", async (t) => {
  const staged = await bridgeStage(t, "")
  const { page, answer, room } = staged
  const render = (markup) => staged.render(kept(markup))
  const show = async (markup) => {
    await render("")
    await render(markup)
  }
  await page.evaluate(defineElements)

  await t.test(
    "keeps what elements wrote in the very patch that brings it, their own ids included",
    async () => {
      await render(`<x-own class="a" title="one">1</x-own><x-own>2</x-own>`)
      await render(`<x-own class="b">one</x-own><x-own>two</x-own>`)
      assert.deepEqual(await attributesOf(page, "#own-1", "role", "class", "style", "title"), [
        "tab",
        "ready b",
        "--size: 2px;",
        null,
      ])
      assert.deepEqual(
        await page.$$eval("x-own", (all) =>
          all.map(({ id, textContent, connects }) => [id, textContent, connects]),
        ),
        [
          ["own-1", "one", 1],
          ["own-2", "two", 1],
        ],
      )
    },
  )

  await t.test("shows an element its own id when it reacts to a patch", async () => {
    await render(`<x-own title="new"></x-own>`)
    assert.equal(await propertyOf(page, "x-own", "idWhenTitled"), "own-1")
  })

  await t.test("lets the server's change win, and its removal too", async () => {
    const markup = (attributes) => `<x-own id="a" ${attributes}></x-own>`
    await show(markup(`role="link" open style="color: red; top: 0"`))
    await write(page, "#a", "open", null)
    await render(markup(`role="link" open style="color: blue"`))
    assert.deepEqual(await attributesOf(page, "#a", "role", "open", "style"), [
      "tab",
      null,
      "color: blue; --size: 2px;",
    ])
    await render(markup(`role="menu" open="again" class="ready"`))
    assert.deepEqual(await attributesOf(page, "#a", "role", "open", "style"), [
      "menu",
      "again",
      "--size: 2px;",
    ])
    await write(page, "#a", "role", "tree")
    await render(markup(""))
    assert.deepEqual(await attributesOf(page, "#a", "role", "open", "class"), [null, null, null])
  })

  await t.test("keeps what an element writes on another in answer to the same patch", async () => {
    const markup = (active) =>
      `<x-tabs active="${active}"><x-tab id="a"></x-tab><x-tab id="b"></x-tab></x-tabs>`
    await show(markup(0))
    await render(markup(1))
    await render(markup(1) + "more")
    assert.deepEqual(await page.$$eval("[selected]", (all) => all.map(({ id }) => id)), ["b"])
  })

  await t.test(
    "covers details and dialog, and no other built-in element, nor a subtree that opts out",
    async () => {
      const markup = (dialog) => `
      <details id="details"><summary>More</summary></details><p id="plain"></p>
      <div lv-keep="none"><x-own id="out"></x-own><x-own id="in" lv-keep></x-own></div>
      <dialog id="dialog" ${dialog}></dialog>`
      await show(markup(""))
      await page.click("summary")
      await write(page, "#plain", "title", "mine")
      await page.$eval("#dialog", (dialog) => dialog.showModal())
      await render(markup("title=new"))
      const selectors = ["#details[open]", "#dialog[open]:modal", "#in[role]", "#plain[title]", "#out[role]"]
      assert.deepEqual(await Promise.all(selectors.map((selector) => has(page, selector))), [
        true,
        true,
        true,
        false,
        false,
      ])
      await render(markup("open"))
      await render(markup(""))
      assert.equal(await has(page, "#dialog:is([open],:modal)"), false)
    },
  )

  await t.test("takes a JS command for one more write in the browser", async () => {
    const commands = [
      ["set_attr", { to: "#a", attr: ["open", ""] }],
      ["add_class", { to: "#a", names: ["lit"] }],
      ["hide", { to: "#a" }],
    ]
    const markup = (text) =>
      `<button id="go" phx-click='${JSON.stringify(commands)}'>Go</button><x-own id="a" class="${text}">Text</x-own>`
    await show(markup("one"))
    await page.click("#go")
    await page.waitForSelector("#a[open].lit[style*=none]")
    await write(page, "#a", "open", null)
    await render(markup("two"))
    assert.deepEqual(await attributesOf(page, "#a", "open", "class", "style"), [
      null,
      "ready lit two",
      "--size: 2px; display: none;",
    ])
    await page.click("#go")
    await render(markup("three"))
    assert.deepEqual(await attributesOf(page, "#a", "open"), [""])
  })

  await t.test("holds in a locked form, for writes before the lock and during it", async () => {
    const markup = (text) => `<form id="form" phx-change="change"><input id="field" name="field">
      <x-own title="${text}"></x-own><x-draws id="draws" lv-keep="children"><b>${text}</b></x-draws></form>`
    await show(markup("one"))
    const id = await propertyOf(page, "x-own", "id")
    await write(page, "x-own", "early", "")
    const release = await holdPushes(page)
    await page.type("#field", "x")
    await render(markup("two"))
    await write(page, "x-own", "early", null)
    await write(page, "x-own", "late", "")
    await release()
    await answered(page)
    assert.deepEqual(await attributesOf(page, "x-own", "id", "title", "early", "late", "role"), [
      id,
      "two",
      null,
      "",
      "tab",
    ])
    assert.equal(await propertyOf(page, "#draws", "innerHTML"), "drawn <b>two</b><input>")
  })

  await t.test("leaves the focused element in the page when siblings come and go before it", async () => {
    const markup = (before) =>
      `${before} <div id="box"> ${before} <x-own id="a" tabindex="0">A</x-own> <i id="last"></i></div>`
    await show(markup(""))
    await page.focus("#a")
    for (const before of ["<p>1</p> <p>2</p>", "", "<hr>"]) {
      await render(markup(before))
      assert.deepEqual(await page.$eval("#a", (a) => [a.connects, a.matches(":focus")]), [1, true])
      const shape = await page.$eval("#bridge", ({ innerHTML }) =>
        innerHTML.replace(/<x-own.*?>/, `<x-own id="a" tabindex="0">`),
      )
      assert.equal(shape, markup(before))
    }
  })

  await t.test(
    "with children, keeps the nodes that the element drew among those that the server updates",
    async () => {
      const markup = (children, more = "") =>
        `<x-draws id="a" lv-keep="children" ${more}>${children}</x-draws>`
      await show(markup("<b>one</b>"))
      await page.type("#a input", "typed")
      for (const children of ["<b>two</b>", "<b>two</b><i>more</i>", "<i>less</i>", "", "back"]) {
        await render(markup(children, `title="${children.length}"`))
        const inside = await propertyOf(page, "#a", "innerHTML")
        assert.deepEqual(
          [inside.replace("<input>", ""), await propertyOf(page, "#a input:focus", "value")],
          [`drawn ${children}`, "typed"],
        )
        assert.equal(await propertyOf(page, "#a", "title"), String(children.length))
      }
      await show(markup("first text", "consumes"))
      await render(markup("other text", "consumes"))
      assert.equal(await propertyOf(page, "#a", "innerHTML"), "drawn <input>")
    },
  )

  await t.test("holds over a reconnect, which still clears LiveView's loading state", async () => {
    const markup = (title) => `<x-own phx-click="slow" phx-disable-with="…" title="${title}">Go</x-own>`
    await show(markup("one"))
    const id = await propertyOf(page, "x-own", "id")
    await answer({ slow: { delay: 60_000 } })
    await page.click("x-own")
    await goOffline(page)
    await command(room, { set: { html: kept(markup("two")) } })
    await goOnline(page)
    assert.deepEqual(await attributesOf(page, "x-own", "id", "title", "class", "disabled"), [
      id,
      "two",
      "ready",
      null,
    ])
  })

  await t.test("sends phx-change again for a control whose value comes after its event", async () => {
    await show(`<form id="form" phx-change="late"><x-late name="a" lv-on="input->heard"></x-late></form>`)
    await page.$eval("x-late", (late) => late.enter("last"))
    await eventually(() => formsSent(page, "late"), ["", "a=last"])
    await answered(page)
    assert.equal((await sent(page, "heard")).length, 1)
  })

  await t.test("reports a value that it does not know", async () => {
    await show(`<p id="a" lv-keep="child"></p>`)
    await logsErrors(page, `<p id="a"> has lv-keep="child". Write lv-keep alone, or "children" or "none".`)
  })

  await t.test("changes nothing once it is gone", async () => {
    await staged.render(bridged(`<x-own id="a"></x-own>`))
    await staged.render(bridged(`<x-own id="a">new</x-own>`))
    assert.deepEqual(await page.$eval("#a", (a) => a.getAttributeNames()), ["id"])
  })

  for (const afterApp of [false, true]) {
    await t.test(
      `holds for elements that upgrade before LiveView connects, ${afterApp ? "after" : "before"} the import`,
      async () => {
        const markup = (attributes) =>
          `<x-own ${attributes}></x-own><x-own id="b"></x-own><x-draws lv-keep="children"><b>text</b></x-draws>`
        await show(markup(`class="a" title="dead" disabled ${afterApp ? "loading" : ""}`))
        // The join waits for the connected render, which differs from the dead one.
        const connectedRender = JSON.stringify({ set: { html: kept(markup(`class="a b" title="live"`)) } })
        await reloadWith(
          page,
          `(${defineElements})()
        window.first = [...document.querySelectorAll("x-own")]
        const request = new XMLHttpRequest()
        request.open("POST", "/lab/commands" + location.search, false)
        request.setRequestHeader("content-type", "application/json")
        request.send(${JSON.stringify(connectedRender)})`,
          { afterApp },
        )
        assert.deepEqual(
          await page.evaluate(() => window.first.map(({ isConnected, id }) => [isConnected, id])),
          [
            [true, "own-1"],
            [true, "b"],
          ],
        )
        assert.deepEqual(
          await attributesOf(page, "x-own", "role", "class", "style", "title", "disabled", "loading"),
          ["tab", "a ready b", "--size: 2px;", "live", null, null],
        )
        assert.equal(await propertyOf(page, "x-draws", "innerHTML"), "drawn <b>text</b><input>")
      },
    )
  }

  await t.test("works with this library's three elements inside it", async () => {
    const item = (id, text) =>
      `<x-own id="${id}" class="${text}" tabindex="0">${id}<lv-tooltip>Tip</lv-tooltip></x-own>`
    const markup = (ids, text) => `<style>x-own { display: block; height: 40px }</style>
      <lv-drag-highlight id="shared"><lv-sortable-list id="list" lv-on="lv-reorder->move">
        ${[...ids].map((id) => item(id, text)).join("")}
      </lv-sortable-list></lv-drag-highlight>`
    // The copy under the pointer gives itself an id too.
    const order = async () => (await orderOf(page, "#list")).filter((id) => id.length === 1).join("")
    await show(markup("abc", "one"))
    await answer({ move: { html: kept(markup("bca", "three")) } })
    await pickUp(page, "#a")
    await moveTo(page, "#c", { y: 0.9 })
    await eventually(order, "bca")
    await render(markup("abc", "two"))
    assert.deepEqual([await order(), await has(page, "#a.drag-ghost.ready.two:not(.one)")], ["bca", true])
    await page.mouse.up()
    await eventually(() => attributesOf(page, "#a", "class", "data-lv-drag-source"), ["ready three", null])
    await render(markup("bca", "four"))
    assert.deepEqual([await order(), await propertyOf(page, "#a", "className")], ["bca", "ready four"])
    assert.equal((await sent(page, "move")).length, 1)
  })
})

test("lv-keep in a LiveView of many parts", async (t) => {
  const room = newRoom()
  const page = await bridgeLab(t, room, "?keep=1")

  await t.test("holds in a stream that is reset", async () => {
    await write(page, "#rows-a", "open", "")
    await command(room, { rows: ["c", "a"] })
    await eventually(() => orderOf(page, "#rows"), ["rows-c", "rows-a"])
    assert.equal(await has(page, "#rows-a[open]"), true)
  })

  await t.test("gives the focus and the caret back to a field in a stream that is reset", async () => {
    await page.$eval("#rows-a", (row) => (row.attachShadow({ mode: "open" }).innerHTML = "<input>"))
    await page.type("#rows-a >>> input", "ac")
    await page.keyboard.press("ArrowLeft")
    await command(room, { rows: ["a", "c"] })
    await eventually(() => orderOf(page, "#rows"), ["rows-a", "rows-c"])
    await page.keyboard.type("b")
    assert.equal(await propertyOf(page, "#rows-a >>> input", "value"), "abc")
  })

  await t.test("holds in a component, its portal and a nested view", async () => {
    const ids = ["first", "inner", ...(client === "1.0" ? [] : ["first-teleported"])]
    for (const id of ids) await page.click(`#${id}-details summary`)
    for (const id of ["first", "inner"]) await page.click(`#${id}-button`)
    await answered(page)
    assert.equal(await propertyOf(page, "#inner-hits", "textContent"), "1")
    for (const id of ids) assert.equal(await has(page, `#${id}-details[open]`), true, id)
  })

  await t.test("brings no old state back from a part of a locked form that the patch skipped", async () => {
    await page.click("#held-details summary")
    const release = await holdPushes(page)
    await page.type("#field", "x")
    await command(room, { rows: ["z"] })
    await page.waitForSelector("#rows-z")
    await page.click("#held-details summary")
    await release()
    await answered(page)
    assert.equal(await has(page, "#held-details[open]"), false)
  })
})
