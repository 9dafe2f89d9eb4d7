import assert from "node:assert/strict"
import { setTimeout as sleep } from "node:timers/promises"
import { bridged, repeat } from "./support/tab.js"

const LISTS = 10
const PER_SECOND = 20
const SCRIPT = ["FunctionCall", "RunMicrotasks"]
const LAYOUT = ["Layout", "UpdateLayoutTree"]

/**
 * Ten lists side by side. Each drag holds an item among the top 25 of a list, so that all of them are on
 * screen, and each of its messages is a socket message of its own that moves the item. With `ignored`,
 * nothing listens to the messages, which leaves what LiveView spends on receiving them.
 */
const sample = (drags, items, ignored) => async (tab) => {
  const list = (l) =>
    `<lv-sortable-list id="l${l}" group="items" style="flex: 1">${repeat(
      items / LISTS,
      (i) => `<div id="l${l}-${i}" style="height: 24px">Item ${i}</div>`,
    )}</lv-sortable-list>`
  await tab.render(
    bridged(
      `<lv-drag-highlight lv-handle="${ignored ? "" : "drag->show()"}" style="display: flex">${repeat(LISTS, list)}</lv-drag-highlight>`,
    ),
  )
  // The highlight's own frame callback is what marks a frame in the trace.
  if (ignored) await tab.page.evaluate("(function frame() { requestAnimationFrame(frame) })()")
  let sent = 0
  const send = () => {
    const [drag, seq] = [sent % drags, Math.floor(sent++ / drags)]
    // It sweeps down and up past the items that nobody holds, and changes list twice a second.
    const to = (drag + Math.floor((seq + drag) / 10)) % LISTS
    const row = Math.abs(((seq + drag * 7) % 38) - 19)
    const message = {
      drag: `d${drag}`,
      seq,
      phase: "move",
      id: `l${drag % LISTS}-${Math.floor(drag / LISTS)}`,
      list: `l${to}`,
      next: `l${to}-${5 + row}`,
      label: `Visitor ${drag}`,
      color: `hsl(${drag * 47} 70% 40%)`,
    }
    tab.view.socket.send(() => tab.view.socket.pushEvent("drag", message))
  }
  const run = async (seconds) => {
    const [began, before] = [performance.now(), sent]
    for (let elapsed = 0; elapsed < seconds; elapsed = (performance.now() - began) / 1000) {
      while (sent - before < elapsed * drags * PER_SECOND) send()
      await sleep(1)
    }
  }

  await run(2)
  const untraced = await tab.time(() => run(2))
  await tab.page.tracing.start({ categories: ["devtools.timeline", "v8.execute"] })
  await run(4)
  const { traceEvents } = JSON.parse(Buffer.from(await tab.page.tracing.stop()))
  const shown = await tab.page.$$eval("[data-lv-remote-drag]", (held) => ({
    held: held.length,
    moved: held.some((item) => item.previousElementSibling?.matches(":not([data-lv-remote-drag])")),
  }))
  assert.deepEqual(shown, { held: ignored ? 0 : drags, moved: !ignored })

  const frames = framesOf(traceEvents)
  const p95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.95)] / 1000
  return {
    "script a frame, p95, ms": p95(frames.map(({ script, layout }) => script - layout)),
    "with the layout it forces, ms": p95(frames.map(({ script }) => script)),
    "script a second, ms": untraced.script / 2,
    "frames a second": frames.length / 4,
  }
}

/** Thread time between animation frames: in all scripts, LiveView's too, and in the layout that they force. */
function framesOf(events) {
  const { pid, tid } = events.find(({ name }) => name === "FireAnimationFrame")
  const frames = []
  let scriptEnd = 0
  for (const { name, ts, dur, tdur = 0 } of events
    .filter((event) => event.pid === pid && event.tid === tid && event.ph === "X")
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (name === "FireAnimationFrame") frames.push({ script: 0, layout: 0 })
    const frame = frames.at(-1)
    if (frame && ts < scriptEnd && LAYOUT.includes(name)) frame.layout += tdur
    if (!frame || ts < scriptEnd || !SCRIPT.includes(name)) continue
    frame.script += tdur
    scriptEnd = ts + dur
  }
  return frames
}

const METRIC = "script a frame, p95, ms"

export default {
  title: "Remote drags at 20 messages a second each",
  variants: {
    "5 drags; 1000 items": sample(5, 1000),
    "50 drags; 1000 items": sample(50, 1000),
    "50 drags; ignored": sample(50, 1000, true),
    "50 drags; 10000 items": sample(50, 10_000),
  },
  targets: (median) => [
    { name: "50 drags: script a frame, p95, ms", value: median("50 drags; 1000 items", METRIC), atMost: 4 },
  ],
}
