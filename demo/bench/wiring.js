import assert from "node:assert/strict"
import { bridged, firstRender, repeat, unbridged } from "./support/tab.js"

const ATTRIBUTES = {
  plain: "",
  ours: 'lv-on="picked->pick" lv-handle="set->.reading"',
  hooks: 'phx-hook="Relay"',
}
const EVENTS = 2000

export const sample = (variant, count) => async (tab) => {
  const elements = repeat(count, (i) => `<x-gauge id="g${i}" ${ATTRIBUTES[variant]}>${i}</x-gauge> `)
  const rendered = await firstRender(tab, (variant === "ours" ? bridged : unbridged)(elements))
  const events = Array.from({ length: EVENTS }, (_, value) => [
    "set",
    { lv_target: `g${value % 100}`, value },
  ])
  await tab.push(events.slice(0, 200))
  const { total } = await tab.time(() => tab.push(events))
  if (variant !== "plain") assert.equal(await tab.page.$eval("#g99", ({ reading }) => reading), EVENTS - 1)
  return { ...rendered, "an addressed event, µs": (total * 1000) / EVENTS }
}

export default {
  title: "1,000 elements that push and handle an event",
  variants: {
    plain: sample("plain", 1000),
    ours: sample("ours", 1000),
    hooks: sample("hooks", 1000),
    "ours, 100": sample("ours", 100),
    "ours, 10,000": sample("ours", 10_000),
  },
  targets: (median) => [
    {
      // A cost that grew with the elements would give about 100. The margin is for noise.
      name: "an addressed event: 10,000 ÷ 100 elements",
      value: median("ours, 10,000", "an addressed event, µs") / median("ours, 100", "an addressed event, µs"),
      atMost: 1.25,
    },
  ],
}
