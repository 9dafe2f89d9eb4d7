import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, open, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import { disconnect, press, reconnect } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

const row = (id) => `#recipe_ingredients_${id}`

/** Each row's persistent id and values, once the server has numbered the rows in the order on screen. */
function rendered(page, ...expected) {
  const read = () =>
    page.$eval("#ingredients", (list) =>
      [...list.querySelectorAll(".row")].map((row, index) => {
        const value = (parent, field) =>
          parent.querySelector(`[name="recipe[ingredients][${index}][${field}]"]`)?.value
        const id = value(list, "_persistent_id")
        return (
          row.id === `recipe_ingredients_${id}` && `${id}: ${value(row, "name")}, ${value(row, "amount")}`
        )
      }),
    )
  return eventually(read, expected)
}

async function append(page, selector, text) {
  await page.focus(selector)
  await press(page, "End")
  await page.keyboard.type(text)
}

for (const latency of [0, 300]) {
  test(`half-typed values stay with their rows, and validate and submit carry the order (${latency} ms)`, async (t) => {
    const page = await open(t, "/form", { latency })
    await append(page, `${row(0)}_name`, ", sif")
    await append(page, `${row(2)}_amount`, " lar")
    await dragTo(page, `${row(2)} .handle`, row(0), { y: 0.1 })
    await rendered(page, "2: Eggs, 2 lar", "0: Flour, sif, 200 g", "1: Milk, 300 ml")
    const orders = (await sent(page, "validate")).map((form) =>
      new URLSearchParams(form).getAll("recipe[ingredients_sort][]").join(),
    )
    assert.ok(orders.includes("2,0,1"), `validate carried ${orders.join(" and ")}`)

    // Neither the second drag nor the submit waits for a reply.
    await append(page, `${row(2)}_amount`, "ge")
    await dragTo(page, `${row(1)} .handle`, row(2), { y: 0.1 })
    await dragTo(page, `${row(0)} .handle`, row(1), { y: 0.1 })
    await page.click("#save")
    await shows(page, "#saved li", "Flour, sif 200 g", "Milk 300 ml", "Eggs 2 large")
    await rendered(page, "0: Flour, sif, 200 g", "1: Milk, 300 ml", "2: Eggs, 2 large")
  })
}

test("a validation that arrives in the middle of a drag disturbs neither", async (t) => {
  const page = await open(t, "/form", { latency: 300 })
  await page.click("#recipe_title", { count: 3 })
  await press(page, "Backspace")
  await pickUp(page, `${row(0)} .handle`)
  await shows(page, ".error", "Title can't be blank")
  await moveTo(page, row(2), { y: 0.9 })
  await page.mouse.up()
  await rendered(page, "1: Milk, 300 ml", "2: Eggs, 2", "0: Flour, 200 g")
  await shows(page, ".error", "Title can't be blank")
})

test("a row that is moved while offline keeps its place and its text after the reconnect", async (t) => {
  const page = await open(t, "/form")
  await disconnect(page)
  await page.waitForSelector("[data-phx-main]:not(.phx-connected)")
  await append(page, `${row(2)}_amount`, " large")
  await dragTo(page, `${row(2)} .handle`, row(0), { y: 0.1 })
  await reconnect(page)
  await connected(page)
  await rendered(page, "2: Eggs, 2 large", "0: Flour, 200 g", "1: Milk, 300 ml")
})

test("the keyboard and the arrow buttons move a row, and keep the focus", async (t) => {
  const page = await open(t, "/form")
  await page.focus(`${row(0)} .handle`)
  await press(page, "Space", "ArrowDown", "Space")
  await rendered(page, "1: Milk, 300 ml", "0: Flour, 200 g", "2: Eggs, 2")
  assert.ok(await hasFocus(page, `${row(0)} .handle`))

  await page.focus(`${row(2)} .up`)
  await press(page, "Enter", "Enter", "Enter")
  await rendered(page, "2: Eggs, 2", "1: Milk, 300 ml", "0: Flour, 200 g")
  assert.ok(await hasFocus(page, `${row(2)} .up`))

  await page.focus(`${row(1)} .down`)
  await press(page, "Space")
  await rendered(page, "2: Eggs, 2", "0: Flour, 200 g", "1: Milk, 300 ml")
})

test("a row is added, moved while empty and removed, and its error goes with it", async (t) => {
  const page = await open(t, "/form")
  await page.click("#add")
  await rendered(page, "0: Flour, 200 g", "1: Milk, 300 ml", "2: Eggs, 2", "3: , ")
  await dragTo(page, `${row(3)} .handle`, row(1), { y: 0.1 })
  await rendered(page, "0: Flour, 200 g", "3: , ", "1: Milk, 300 ml", "2: Eggs, 2")
  await shows(page, ".error")

  await page.click("#save")
  await shows(page, `#status, ${row(3)} .error`, "Name can't be blank", "Not saved.")
  await assertPresentable(page)

  await page.click(`${row(0)} .remove`)
  await rendered(page, "3: , ", "1: Milk, 300 ml", "2: Eggs, 2")
  await page.type(`${row(3)}_name`, "Oats\n")
  await shows(page, "#saved li", "Oats", "Milk 300 ml", "Eggs 2")
})
