/** Reads the customers table. */
import { eventually } from "./browser.js"
import { orderOf } from "./input.js"

export const header = (field) => `#customers-column-${field}`
export const sortLink = (field) => `#customers-sort-${field}`
export const handle = (id) => `#customers-${id} .handle`

/** Waits until the table shows the customers with these ids. */
export function hasRows(page, ...ids) {
  return eventually(async () => (await orderOf(page, "tbody")).map(Number), ids)
}

/** Waits until the address has these parameters, and the room that the test is in. */
export function hasQuery(page, expected) {
  const read = async () => {
    const { room, ...rest } = Object.fromEntries(
      new URLSearchParams(await page.evaluate(() => location.search)),
    )
    return room ? rest : "no room"
  }
  return eventually(read, expected)
}
