/** The conformance suite: other people's components under one `lv-keep`. docs/other-components.md has its table. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  answered,
  attributesOf,
  formsSent,
  goOffline,
  goOnline,
  propertyOf,
  pushesOf,
} from "./support/bridge.js"
import { eventually, sent, setLatency } from "./support/browser.js"
import { command } from "./support/lab.js"
import { clickOn, isVisible, libraryStage, settled, typed } from "./support/libraries.js"

const becomes = (page, selector, name, expected) =>
  eventually(() => propertyOf(page, selector, name), expected)
const lastForm = async (page, event) => (await formsSent(page, event)).at(-1)
const form = (fields) => `<form id="form" phx-change="change" phx-submit="save">${fields}</form>`
const json = (value) => JSON.stringify(value).replaceAll('"', "&quot;")
const changesSent = (page) =>
  page.evaluate(() => window.pushes.map(({ event, value, meta }) => [event, value, meta._target]))

/** A round trip of 300 ms, until the test ends. */
function slowDown(t, page) {
  t.after(() => page.evaluate(() => window.liveSocket.disableLatencySim()))
  return setLatency(page, 300)
}

/** Types `abcdef` in `#a`, the middle last, while replies arrive between the keys. */
async function typeAroundTheCaret(page) {
  await clickOn(page, "#a")
  await page.keyboard.type("abef", { delay: 110 })
  await page.keyboard.press("ArrowLeft")
  await page.keyboard.press("ArrowLeft")
  await answered(page)
  await page.keyboard.type("cd", { delay: 330 })
  await answered(page)
}

/** What a native text input does in a LiveView form. `field(value)` renders one with the id and the name `a`, which pushes `typed`. */
async function testTextField(t, { page, room, show, render, answer, wrap }, field) {
  const markup = (value) => form(`${field(value)}<button>Save</button>`)
  const echo = { change: { echo: wrap(markup("{{a}}")) } }

  await t.test("typing at 300 ms latency loses no key and moves no caret", async (t) => {
    await show(markup(""), echo)
    await slowDown(t, page)
    await typeAroundTheCaret(page)
    assert.deepEqual(await typed(page), ["abcdef", 4])
    assert.equal(await lastForm(page, "change"), "a=abcdef")
    assert.equal((await sent(page, "typed")).at(-1).value, "abcdef")
  })

  await t.test("the server's value waits for the typing to end, and then shows", async () => {
    await render(markup("theirs"))
    assert.deepEqual(await typed(page), ["abcdef", 4])
    await page.keyboard.press("Tab")
    await answered(page)
    await render(markup("theirs"))
    await becomes(page, "#a", "value", "theirs")
    await render(markup(""))
    await becomes(page, "#a", "value", "")
  })

  await t.test("the reply to a submit clears the focused field, though its markup is the same", async () => {
    await show(markup(""), { save: { html: wrap(markup("") + "Saved") } })
    await clickOn(page, "#a")
    await page.keyboard.type("hi")
    // Not every library submits on Enter.
    await page.$eval("#form", (form) => form.requestSubmit())
    await eventually(() => formsSent(page, "save"), ["a=hi"])
    await becomes(page, "#a", "value", "")
    await eventually(() => typed(page), ["", 0])
  })

  await t.test("a reconnect recovers what was typed", async () => {
    await show(markup("old"))
    await goOffline(page)
    await clickOn(page, "#a")
    await page.keyboard.press("End")
    await page.keyboard.type("er")
    await answer(echo)
    await command(room, { set: { html: wrap(markup("old")) } })
    await goOnline(page)
    assert.equal(await lastForm(page, "change"), "a=older")
    assert.deepEqual(await typed(page), ["older", 5])
  })
}

/** The same, and what only a form-associated element can do. */
async function testAssociatedField(t, stage, tag) {
  const { page, show } = stage
  const field = (value) => `<${tag} id="a" name="a" value="${value}" lv-on="input->typed"></${tag}>`
  await testTextField(t, stage, field)

  await t.test("a reset button resets it, and tells the server", async () => {
    await show(form(`${field("first")}<button id="reset" type="reset">Reset</button>`))
    await clickOn(page, "#a")
    await page.keyboard.type("x")
    await page.click("#reset")
    await becomes(page, "#a", "value", "first")
    await eventually(() => lastForm(page, "change"), "a=first")
  })

  await t.test("it names its target and the unused fields, and is paced, as a native input is", async () => {
    for (const [attributes, expected] of [
      [`phx-debounce="blur"`, ["change", "a=xy&_unused_b=&b=", "a"]],
      [`phx-debounce="600000" phx-change="own"`, ["own", "a=xy", "a"]],
    ]) {
      for (const name of ["input", tag]) {
        await show(form(`<${name} id="a" name="a" ${attributes}></${name}><${name} name="b"></${name}>`))
        await clickOn(page, "#a")
        await page.keyboard.type("xy")
        await page.keyboard.press("Tab")
        await eventually(() => changesSent(page), [expected], `${name} ${attributes}`)
      }
    }
  })
}

/** `box(attributes)` renders a checkbox with the id and the name `a`, which pushes `toggled`. */
async function testCheckbox({ page, show, render, patch }, box) {
  const markup = (attributes) => form(`${box(attributes)}<button id="save">Save</button>`)
  await show(markup(""))
  await clickOn(page, "#a")
  await eventually(async () => (await sent(page, "toggled")).map(({ checked }) => checked), [true])
  await answered(page)
  await patch()
  assert.equal(await propertyOf(page, "#a", "checked"), true)
  await page.click("#save")
  await eventually(() => formsSent(page, "save"), ["a=on"])
  await answered(page)
  await render(markup("checked"))
  await page.$eval("#a", (a) => a.focus())
  await render(markup(""))
  await becomes(page, "#a", "checked", false)
  await render(markup("checked"))
  await becomes(page, "#a", "checked", true)
}

/**
 * What a native select or checkbox does in a LiveView form. `field` has the name `a`, and sends `first` until
 * `choose()` makes it send `chosen`.
 */
async function testChoice(t, { page, room, show, wrap }, { field, choose, first, chosen }) {
  const markup = form(`<button id="reset" type="reset">Reset</button><button id="save">Save</button>${field}`)
  const fields = () => page.$eval("#form", (form) => String(new URLSearchParams(new FormData(form))))
  const start = async (acts) => {
    await show(markup, acts)
    await choose()
    await eventually(() => lastForm(page, "change"), chosen)
    await answered(page)
  }

  await t.test(
    "a submit at 300 ms latency sends the choice, and its reply puts the server's back",
    async (t) => {
      await slowDown(t, page)
      await start({ save: { html: wrap(markup + "Saved") } })
      await clickOn(page, "#save")
      await eventually(() => formsSent(page, "save"), [chosen])
      await eventually(fields, first)
    },
  )

  await t.test("a reset button resets it, and tells the server", async () => {
    await start()
    await clickOn(page, "#reset")
    await eventually(fields, first)
    await eventually(() => lastForm(page, "change"), first)
  })

  await t.test("a reconnect recovers what was chosen offline", async () => {
    await show(markup)
    await goOffline(page)
    await choose()
    await eventually(fields, chosen)
    await command(room, { set: { html: wrap(markup) } })
    await goOnline(page)
    assert.deepEqual([await lastForm(page, "change"), await fields()], [chosen, chosen])
  })
}

/** The choice for `testChoice` of a select that starts on `apple`. */
const pearIn = (page, field) => ({
  field,
  first: "a=apple",
  chosen: "a=pear",
  async choose() {
    await clickOn(page, "#a")
    await clickOn(page, "[value=pear]")
  },
})

test("Web Awesome", async (t) => {
  const components =
    "select option dialog dropdown dropdown-item details tree tab-group tab tab-panel input checkbox button"
  const tabs = (attributes = "", label = "Two") => `
    <wa-tab-group id="a" lv-on="wa-tab-show->shown" ${attributes}>
      <wa-tab panel="one">One</wa-tab> <wa-tab panel="two">${label}</wa-tab>
      <wa-tab-panel name="one">First</wa-tab-panel> <wa-tab-panel name="two">Second</wa-tab-panel>
    </wa-tab-group>`
  const stage = await libraryStage(
    t,
    `import "@awesome.me/webawesome/dist/styles/themes/default.css"
    ${components.replace(/\S+/g, `import "@awesome.me/webawesome/dist/components/$&/$&.js";`)}`,
    tabs(),
  )
  const { page, show, render, patch, wrap, answer } = stage
  const options = (last = "Cherry") =>
    `<wa-option value="apple">Apple</wa-option><wa-option value="pear">Pear</wa-option><wa-option value="cherry">${last}</wa-option>`

  await t.test("tabs, upgraded before LiveView connects", async () => {
    const ids = () => page.$$eval("wa-tab,wa-tab-panel", (all) => all.map(({ id }) => id))
    assert.deepEqual(await ids(), ["wa-tab-1", "wa-tab-2", "wa-tab-panel-1", "wa-tab-panel-2"])
    await eventually(() => isVisible(page, "[name=one]"), true)
    await clickOn(page, "[panel=two]")
    await eventually(async () => (await sent(page, "shown")).at(-1), { name: "two" })
    await render(tabs("", "Deux"))
    assert.deepEqual(await ids(), ["wa-tab-1", "wa-tab-2", "wa-tab-panel-1", "wa-tab-panel-2"])
    assert.deepEqual(
      [await isVisible(page, "[name=one]"), await isVisible(page, "[name=two]")],
      [false, true],
    )
    assert.deepEqual(await attributesOf(page, "[panel=two]", "role", "aria-selected", "aria-controls"), [
      "tab",
      "true",
      "wa-tab-panel-2",
    ])
    assert.equal(await propertyOf(page, "[panel=two]", "textContent"), "Deux")
    await render(tabs(`active="one"`))
    await eventually(() => isVisible(page, "[name=one]"), true)
  })

  await t.test("select", async () => {
    const markup = (value, last, before = "") =>
      form(
        `${before} <wa-select id="a" name="a" value="${value}" lv-on="change->chosen">${options(last)}</wa-select>`,
      )
    await show(markup("apple"))
    await clickOn(page, "#a")
    await becomes(page, "#a", "open", true)
    await settled(page)
    await render(markup("apple", "Plum", "<p>A notice comes</p>"))
    await render(markup("apple", "Plum"))
    assert.equal(await propertyOf(page, "#a", "open"), true)
    assert.deepEqual(await attributesOf(page, "[value=pear]", "role"), ["option"])
    assert.equal(await propertyOf(page, "[value=cherry]", "textContent"), "Plum")
    await clickOn(page, "[value=pear]")
    await eventually(() => sent(page, "chosen"), [{ value: "pear" }])
    assert.equal(await lastForm(page, "change"), "a=pear")
    await answered(page)
    await patch()
    assert.equal(await propertyOf(page, "#a", "value"), "pear")
    await render(markup("cherry"))
    await becomes(page, "#a", "value", "cherry")
    await render(markup(""))
    await becomes(page, "#a", "displayLabel", "")
  })

  await t.test("select in a form", (t) =>
    testChoice(t, stage, pearIn(page, `<wa-select id="a" name="a" value="apple">${options()}</wa-select>`)),
  )

  await t.test(
    "a multiple select follows its selected options, and a submit's reply sends no change",
    async () => {
      const markup = (...chosen) =>
        form(`<wa-select id="a" name="a[]" multiple>
        ${["p", "q"].map((value) => `<wa-option value="${value}" ${chosen.includes(value) ? "selected" : ""}>${value}</wa-option>`).join("")}
      </wa-select>`)
      await show(markup(), {
        change: { html: wrap(markup("q")) },
        save: { html: wrap(markup("q") + "Refused") },
      })
      await clickOn(page, "#a")
      await clickOn(page, "[value=q]")
      await page.waitForSelector("[value=q][selected]")
      await answered(page)
      await page.evaluate(() => (window.pushes.length = 0))
      await page.$eval("#form", (form) => form.requestSubmit())
      await answered(page)
      await settled(page)
      assert.deepEqual(await propertyOf(page, "#a", "value"), ["q"])
      await render(markup("p"))
      await becomes(page, "#a", "value", ["p"])
      await render(markup())
      await becomes(page, "#a", "value", [])
      assert.deepEqual(await formsSent(page, "change"), [])
    },
  )

  await t.test("dialog, with a live form and a multiple select in it", async () => {
    const markup = (attributes, text, tags) => `
      <wa-dialog id="dialog" label="Edit" lv-on="wa-after-hide(self)->closed" ${attributes}>
        ${form(`<wa-input id="a" name="a" value="${text}"></wa-input>
          <wa-select id="tags" name="tags[]" multiple lv-props="{&quot;value&quot;:${tags}}">${options()}</wa-select>`)}
      </wa-dialog>`
    await show(markup("", "", "[]"), { change: { echo: wrap(markup("", "", "{{tags}}")) } })
    await page.$eval("#dialog", (dialog) => void (dialog.open = true))
    await clickOn(page, "#tags")
    for (const fruit of ["apple", "cherry"]) {
      await clickOn(page, `[value=${fruit}]`)
      await eventually(async () => (await lastForm(page, "change"))?.endsWith(fruit), true)
      await answered(page)
    }
    assert.deepEqual(
      [await propertyOf(page, "#dialog", "open"), await propertyOf(page, "#tags", "open")],
      [true, true],
    )
    await answer({ change: { echo: wrap(markup("", "{{a}}", "{{tags}}")) } })
    await page.$eval(
      "#tags",
      (tags) =>
        void (window.hidden = new Promise((resolve) => tags.addEventListener("wa-after-hide", resolve))),
    )
    await clickOn(page, "#a")
    await page.evaluate(async () => void (await window.hidden))
    await page.keyboard.type("hi")
    await answered(page)
    assert.equal(await lastForm(page, "change"), "a=hi&tags[]=apple&tags[]=cherry")
    assert.equal(await propertyOf(page, "#dialog", "open"), true)
    assert.deepEqual(await sent(page, "closed"), [])

    await render(markup("open", "hi", json(["pear"])))
    await becomes(page, "#tags", "value", ["pear"])
    await render(markup("", "hi", json(["pear"])))
    await eventually(async () => (await sent(page, "closed")).length, 1)
    assert.equal(await isVisible(page, "#a"), false)
  })

  await t.test("dropdown", async () => {
    const markup = (label, attributes = "") => `
      <wa-dropdown id="a" lv-on="wa-select->chosen" lv-value-item="detail.item.value" ${attributes}>
        <wa-button id="trigger" slot="trigger">${label}</wa-button>
        <wa-dropdown-item value="copy">Copy</wa-dropdown-item><wa-dropdown-item value="paste">Paste</wa-dropdown-item>
      </wa-dropdown>`
    await show(markup("Edit"))
    await clickOn(page, "#trigger")
    await becomes(page, "#a", "open", true)
    await patch()
    assert.deepEqual(
      [await isVisible(page, "[value=paste]"), ...(await attributesOf(page, "[value=paste]", "role"))],
      [true, "menuitem"],
    )
    await clickOn(page, "[value=paste]")
    await eventually(async () => (await sent(page, "chosen")).map(({ item }) => item), ["paste"])
    await eventually(() => isVisible(page, "[value=paste]"), false)
    await page.focus("#trigger")
    await render(markup("Change", "open"))
    await eventually(() => isVisible(page, "[value=paste]"), true)
    assert.equal(await propertyOf(page, "#trigger", "textContent"), "Change")
  })

  await t.test("details", async () => {
    const markup = (attributes) =>
      `<wa-details id="a" summary="More" lv-on="wa-show->shown" ${attributes}><p id="body">Text</p></wa-details>`
    await show(markup(""))
    await clickOn(page, "#a")
    await eventually(() => pushesOf(page), [["shown", {}]])
    await patch()
    assert.equal(await isVisible(page, "#body"), true)
    await render(markup("open"))
    await render(markup(""))
    await eventually(() => isVisible(page, "#body"), false)
  })

  await t.test("tree", async () => {
    const markup = (attributes = "") => `
      <wa-tree lv-on="wa-selection-change->chosen">
        <wa-tree-item id="a" ${attributes}>Fruit <wa-tree-item id="b">Pear</wa-tree-item></wa-tree-item>
      </wa-tree>`
    await show(markup())
    await clickOn(page, "#a >>> [part=expand-button]")
    await clickOn(page, "#b")
    await eventually(async () => (await sent(page, "chosen")).at(-1), { selection: ["b"] })
    await patch()
    assert.equal(await isVisible(page, "#b"), true)
    assert.deepEqual(await attributesOf(page, "#b", "role", "aria-selected", "slot"), [
      "treeitem",
      "true",
      "children",
    ])
    await render(markup("expanded"))
    await render(markup())
    await eventually(() => isVisible(page, "#b"), false)
  })

  await t.test("checkbox", () =>
    testCheckbox(
      stage,
      (attributes) => `<wa-checkbox id="a" name="a" lv-on="change->toggled" ${attributes}>Yes</wa-checkbox>`,
    ),
  )

  await t.test("checkbox in a form", (t) =>
    testChoice(t, stage, {
      field: `<wa-checkbox id="a" name="a">Yes</wa-checkbox>`,
      first: "",
      chosen: "a=on",
      choose: () => clickOn(page, "#a"),
    }),
  )

  await t.test("input", (t) => testAssociatedField(t, stage, "wa-input"))

  await t.test(
    "a button comes back from phx-disable-with, or stays disabled if the server says so",
    async () => {
      const markup = (attributes) =>
        form(`<wa-button id="a" type="submit" phx-disable-with="Saving" ${attributes}>Save</wa-button>`)
      await show(markup(""), { save: { html: wrap(markup("title=once")) } })
      await clickOn(page, "#a")
      await page.waitForSelector("#a[title=once]:not([disabled])")
      await answer({ save: { html: wrap(markup("title=twice disabled")) } })
      await clickOn(page, "#a")
      await page.waitForSelector("#a[title=twice]")
      await settled(page)
      assert.deepEqual(await page.$eval("#a", (a) => [a.disabled, a.textContent]), [true, "Save"])
    },
  )
})

test("Material Web", async (t) => {
  const modules =
    "textfield/outlined-text-field select/outlined-select select/select-option tabs/tabs tabs/primary-tab dialog/dialog"
  const tabs = (active) => `
    <md-tabs id="a" lv-on="change->shown" lv-value-index="target.activeTabIndex" active-tab-index="${active}">
      <md-primary-tab>One</md-primary-tab><md-primary-tab>Two</md-primary-tab><md-primary-tab>Three</md-primary-tab>
    </md-tabs>`
  const stage = await libraryStage(t, modules.replace(/\S+/g, `import "@material/web/$&.js";`), tabs(0))
  const { page, show, render, patch } = stage

  await t.test("tabs, upgraded before LiveView connects", async () => {
    await clickOn(page, "md-primary-tab:nth-child(2)")
    await eventually(async () => (await sent(page, "shown")).at(-1), { index: 1 })
    await patch()
    assert.equal(await propertyOf(page, "#a", "activeTabIndex"), 1)
    assert.deepEqual(await attributesOf(page, "md-primary-tab:nth-child(2)", "active", "tabindex"), ["", "0"])
    await render(tabs(2))
    await becomes(page, "#a", "activeTabIndex", 2)
  })

  const option = (value, attributes = "") =>
    `<md-select-option value="${value}" ${attributes}><div slot="headline">${value}</div></md-select-option>`

  await t.test("select", async () => {
    const markup = (value) =>
      form(
        `<md-outlined-select id="a" name="a" value="${value}" lv-on="change->chosen">${["apple", "pear", "plum"].map((value) => option(value)).join("")}</md-outlined-select>`,
      )
    await show(markup("apple"))
    await clickOn(page, "#a")
    await page.waitForSelector("[value=pear]", { visible: true })
    await patch()
    await clickOn(page, "[value=pear]")
    await eventually(() => sent(page, "chosen"), [{ value: "pear" }])
    assert.equal(await lastForm(page, "change"), "a=pear")
    await answered(page)
    await patch()
    assert.equal(await propertyOf(page, "#a", "value"), "pear")
    await render(markup("plum"))
    await becomes(page, "#a", "value", "plum")
  })

  await t.test("select in a form", (t) => {
    const options = option("apple", "selected") + option("pear")
    return testChoice(
      t,
      stage,
      pearIn(page, `<md-outlined-select id="a" name="a">${options}</md-outlined-select>`),
    )
  })

  await t.test("dialog", async () => {
    const markup = (attributes) =>
      `<md-dialog id="a" lv-on="closed" ${attributes}><p id="body" slot="content">Text</p></md-dialog>`
    await show(markup(`aria-label="Note"`))
    await page.$eval("#a", (dialog) => dialog.show())
    await patch()
    assert.equal(await isVisible(page, "#body"), true)
    assert.equal(await propertyOf(page, "#a", "ariaLabel"), "Note")
    await render(markup("open"))
    assert.equal(await propertyOf(page, "#a", "ariaLabel"), null)
    await render(markup(""))
    await eventually(() => pushesOf(page), [["closed", {}]])
    assert.equal(await isVisible(page, "#body"), false)
  })

  await t.test("text field", (t) => testAssociatedField(t, stage, "md-outlined-text-field"))
})

test("Ionic", async (t) => {
  const button = (attributes) =>
    `<form id="form" phx-submit="save" lv-keep="children"><ion-button id="a" type="submit" lv-on="click->pressed" ${attributes}>Save</ion-button></form>`
  const stage = await libraryStage(
    t,
    `import { defineCustomElements } from "@ionic/core/loader"; defineCustomElements()`,
    button(`class="wide"`) +
      `<ion-input id="early" lv-keep="children"> <span slot="label">Early</span> </ion-input>`,
  )
  const { page, render, patch } = stage

  await t.test("an input that loads while LiveView connects", async () => {
    await page.waitForSelector("#early.hydrated")
    await patch()
    assert.deepEqual(
      await page.$$eval("#early :is([slot=label],input)", (all) => all.map(({ localName }) => localName)),
      ["span", "input"],
    )
  })

  await t.test("button", async () => {
    await page.waitForSelector("#a.hydrated")
    await patch()
    assert.equal(await isVisible(page, "#a"), true)
    await clickOn(page, "#a")
    await eventually(async () => (await pushesOf(page)).map(([event]) => event).sort(), ["pressed", "save"])
    await answered(page)
    await render(button(`class="narrow" color="danger"`))
    await page.waitForSelector("#a.hydrated.narrow.ion-color-danger:not(.wide)")
  })

  await t.test("checkbox", async () => {
    const box = (attributes, label = "Yes") =>
      `<ion-checkbox id="a" name="a" lv-keep="children" lv-on="ionChange->toggled" ${attributes}>${label}</ion-checkbox>`
    await testCheckbox(stage, box)
    await render(form(box("checked", "Sure")))
    assert.deepEqual(await page.$eval("#a", (a) => [a.textContent, a.querySelector("input").value]), [
      "Sure",
      "on",
    ])
  })

  await t.test("input", async (t) => {
    const field = (
      value,
      label = "Name",
    ) => `<ion-input id="a" name="a" value="${value}" lv-on="ionInput->typed" lv-keep="children">
      <span slot="label">${label}</span>
    </ion-input>`
    await testTextField(t, stage, field)
    await t.test("the server updates a child that it has moved", async () => {
      await render(form(field("", "Title")))
      assert.deepEqual(
        await page.$$eval("#a [slot=label]", (all) => all.map(({ textContent }) => textContent)),
        ["Title"],
      )
      const markup = () => propertyOf(page, "#a", "outerHTML")
      const before = await markup()
      await patch()
      assert.deepEqual([await markup(), await page.$$eval("#a input", (all) => all.length)], [before, 1])
    })
  })
})

test("Trix", async (t) => {
  const markup = (props) =>
    form(`<div lv-keep="children">
      <trix-editor id="a" name="a" lv-keep="children" lv-props="${props}" lv-on="trix-change->exec(data-change)"
        data-change="${json([["dispatch", { event: "input" }]])}">
      </trix-editor>
    </div><button id="reset" type="reset">Reset</button><button id="save">Save</button>`)
  const holding = (value) => markup(json({ value }))
  const { page, show, render, patch, answer, wrap } = await libraryStage(
    t,
    `import "trix"`,
    holding("<div>Hi</div>"),
  )
  const text = () => propertyOf(page, "#a", "textContent")

  await t.test("keeps its text, its caret and its toolbar, and works in a form", async () => {
    assert.equal(await text(), "Hi")
    await clickOn(page, "#a")
    await page.keyboard.press("End")
    await page.keyboard.type(" you")
    await answered(page)
    await patch()
    await page.keyboard.type(" all")
    await eventually(() => lastForm(page, "change"), "a=<div>Hi you all</div>")
    await answered(page)
    await render(holding("<div>Hi you</div>"))
    await page.keyboard.type("!")
    await eventually(text, "Hi you all!")
    assert.equal(await page.$$eval("trix-toolbar", (all) => all.length), 1)
    await answer({ save: { html: wrap(holding("")) } })
    await clickOn(page, "#save")
    await eventually(() => formsSent(page, "save"), ["a=<div>Hi you all!</div>"])
    await eventually(text, "")
  })

  await t.test("obeys the server", async () => {
    await render(holding("<div><strong>New</strong></div>"))
    await page.waitForSelector("#a strong")
    assert.equal(await text(), "New")
  })

  await t.test("a reconnect recovers what was typed", async () => {
    await render(holding("<div>Old</div>"))
    await goOffline(page)
    await clickOn(page, "#a")
    await page.keyboard.press("End")
    await page.keyboard.type("er")
    await eventually(() => propertyOf(page, "#a", "value"), "<div>Older</div>")
    await goOnline(page)
    assert.deepEqual([await lastForm(page, "change"), await text()], ["a=<div>Older</div>", "Older"])
  })

  await t.test("typing at 300 ms latency loses no key and moves no caret", async (t) => {
    await show(holding(""), { change: { echo: wrap(holding("{{a}}")) } })
    await slowDown(t, page)
    await typeAroundTheCaret(page)
    await page.keyboard.type("|")
    await eventually(() => lastForm(page, "change"), "a=<div>abcd|ef</div>")
    await answered(page)
    assert.equal(await text(), "abcd|ef")
  })

  await t.test("a reset button resets it, and tells the server", async () => {
    await show(holding("<div>First</div>"))
    await clickOn(page, "#a")
    await page.keyboard.press("End")
    await page.keyboard.type("x")
    await eventually(() => lastForm(page, "change"), "a=<div>Firstx</div>")
    await answered(page)
    await clickOn(page, "#reset")
    await eventually(text, "First")
    await eventually(() => lastForm(page, "change"), "a=<div>First</div>")
  })
})
