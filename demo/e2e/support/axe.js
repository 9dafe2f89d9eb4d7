import assert from "node:assert/strict"
import axe from "axe-core"

/** Fails on any violation that axe finds in the page as it stands. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source)
  const violations = await page.evaluate(async () => {
    const result = await window.axe.run({ resultTypes: ["violations"] })
    return result.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" | ")}`)
  })
  assert.deepEqual(violations, [])
}
