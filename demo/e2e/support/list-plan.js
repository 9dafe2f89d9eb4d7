/** Draws a random sequence for `/lab/lists` from a seed: the app, and every step. `list-sequence.js` plays it. */
import { generator } from "./random.js"

const LISTS = ["left", "right", "spare"]
const LOCKS = ["click", "change", "submit", "keyup", "hook", "viewport"]
const AS_ASKED = ["render", "later", "silent"]
const RENDERED = ["render", "later", "later", "elsewhere", "refuse"]

/** In a stream, a move that is accepted and not rendered counts as made, so only the others may ignore one. */
const APPS = [
  { name: "for", options: { kind: "for" }, answers: [...RENDERED, "ignore"] },
  { name: "keyed", options: { kind: "keyed" }, answers: [...RENDERED, "ignore"] },
  { name: "component", options: { kind: "component" }, answers: [...RENDERED, "ignore"] },
  { name: "stream", options: { kind: "stream" }, answers: RENDERED },
  { name: "stream with shared ids", options: { kind: "stream", shared: true }, answers: RENDERED },
  {
    name: "stream that renders no moves",
    options: { kind: "stream", shared: true, settle: 0 },
    answers: ["silent", "silent", "refuse"],
  },
  {
    name: "stream that renders no moves, and does not say so",
    options: { kind: "stream", shared: true },
    answers: ["silent", "silent", "refuse"],
    // Within `settle`, someone else's move or delete of the same item is taken for the render.
    ownsItems: true,
  },
  { name: "streams in two views", options: { kind: "stream", views: true }, answers: RENDERED },
  { name: "stream with order-by", options: { kind: "stream", sorted: true }, answers: RENDERED },
  { name: "for with order-by", options: { kind: "for", sorted: true }, answers: [...RENDERED, "ignore"] },
]

/** What the lists are asked to do beyond sorting. */
const FEATURES = {
  none: {},
  swap: { swap: true },
  locked: { locked: '[data-id="c"], [data-id="y"]' },
  "drop-on": { "drop-on": '[data-id="b"], [data-id="z"]', "lv-on": "lv-reorder->move lv-drop->move" },
  "no-sort": { "no-sort": true },
  filter: { filter: '[data-id="a"], [data-id="x"]' },
  pick: { pick: ".card" },
}

/** With `control`, the user moves nothing: a divergence is then the fault of the model or of LiveView. */
export function planSequence(seed, { control = false } = {}) {
  const below = generator(seed)
  const pick = (choices) => choices[below(choices.length)]
  const app = APPS[seed % APPS.length]
  const { kind, views, sorted } = app.options
  const rendersMoves = !app.answers.includes("silent")

  // Only a render can say what a drop on an item did.
  const feature = pick(
    ["none", "none", ...Object.keys(FEATURES)].filter((name) => rendersMoves || name !== "drop-on"),
  )

  // With nobody else at work and every drop accepted, nothing on the page may move unless the user moves it.
  // Two views may take two drops in either order.
  const calm = !views && !below(3)
  const lock = below(3) ? pick(LOCKS) : undefined
  const holds = [lock && "lock", lock && "lock", below(2) && "transition", !below(3) && "link"].filter(
    Boolean,
  )
  const answers = app.answers.filter((answer) => !calm || AS_ASKED.includes(answer))
  const slowest = rendersMoves ? pick([50, 300, 900, 900]) : 0
  const slow = pick([50, 150, 400])
  const lag = () => below(slowest + 1)
  const script = () => ({ answer: pick(answers), delay: pick([0, 0, 30, 150]), lag: lag(), echo: lag() })

  let inserted = 0
  const place = () => ({ list: pick(LISTS), new: below(5) })
  // Components and views render apart, so a late change could show an item in two of them with no drop at all.
  const late = () => (kind === "component" ? {} : { lag: pick([0, lag()]), echo: pick([0, lag()]) })
  const change = (command, nth) => ({ do: "change", command: { ...command, ...late() }, nth })
  const CHANGES = [
    () => change({ op: "insert", id: `n${inserted++}`, ...place() }),
    () => change({ op: "edit" }, below(100)),
    () => change({ op: "reset", list: pick(LISTS) }),
    () => change({ op: "delete" }, below(100)),
    () => change({ op: "move", ...(views ? { new: below(5) } : place()) }, below(100)),
  ].slice(0, app.ownsItems ? 3 : undefined)
  const PAUSES = [
    () => ({ do: "script", set: script() }),
    () => ({ do: "wait", ms: pick([0, 10, 40, 120, 250]) }),
  ]
  const hold = () => ({ do: pick(holds), ms: pick([50, 200, 600]) })

  let held = false
  const aim = () => ({
    key: pick(["ArrowUp", "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowRight", "ArrowRight", "Home", "End"]),
    list: pick(LISTS),
    down: 2 + below(240),
  })
  const user = () => {
    const name = held ? pick(["move", "move", "drop", "drop", "drop", "drop", "drop", "cancel"]) : "lift"
    held = name === "lift" || name === "move"
    if (name === "lift")
      return {
        do: name,
        nth: below(100),
        by: pick([feature === "pick" ? "pick" : "pointer", "keys"]),
        ...aim(),
      }
    return { do: name, nth: below(100), ...(held && aim()) }
  }

  const steps = [{ do: "script", set: script() }]
  for (let count = 12 + below(14); count; count--) {
    const roll = below(40)
    // A reconnection with a nested view has been seen to reload the page.
    if (roll === 0 && !calm && !views) steps.push({ do: "reconnect" })
    else if (roll < 26) steps.push(user())
    else if (roll < 33 && !calm) steps.push(pick(CHANGES)())
    else steps.push(pick(PAUSES)())
    // What LiveView holds back matters most just before a drop and just after it.
    const nearDrop = steps.at(-1).do === "drop"
    if (holds.length && !below(nearDrop ? 2 : 20)) steps.splice(steps.length - below(2), 0, hold())
  }
  if (held) steps.push({ do: "drop" })

  // A view renders nothing while it handles something else, and an app's `settle` must allow for that.
  const busy = steps.reduce((sum, step) => sum + ({ lock: slow, link: step.ms }[step.do] ?? 0), 0)
  const options = {
    settle: slowest + busy + 800,
    ...app.options,
    slow,
    form: lock === "change" || lock === "submit",
    wrapper: lock === "keyup" ? { "phx-window-keyup": "key", "phx-key": "F2" } : {},
    list: { ...FEATURES[feature], "order-by": sorted ? "position" : null, animation: pick([0, 0, 0, 150]) },
    lists: { left: { "phx-viewport-bottom": lock === "viewport" ? "more" : null } },
    html: '<a id="link" data-phx-link="patch" data-phx-link-state="replace">Next</a>',
  }
  const isUsers = (step) => ["lift", "move", "drop", "cancel"].includes(step.do)
  return {
    app: feature === "none" ? app.name : `${app.name}, with ${feature}`,
    options,
    calm,
    lock,
    latency: pick([0, 0, 10, 40]),
    steps: control ? steps.filter((step) => !isUsers(step)) : steps,
  }
}
