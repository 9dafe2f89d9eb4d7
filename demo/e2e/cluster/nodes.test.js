/** Needs Phoenix: npm test -- phoenix demo/e2e/cluster/nodes.test.js */
import { spawn } from "node:child_process"
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { test } from "node:test"
import { tsImport } from "tsx/esm/api"
import { eventually, newRoom, open } from "../support/browser.js"
import { chips, remotelyHeld, visitorOf } from "../support/highlight.js"
import { dragTo, moveTo, orderOf, pickUp } from "../support/input.js"
import { freePort } from "../support/ports.js"

const { startPhoenix } = await tsImport("../../../tools/servers.ts", import.meta.url)

/** Two nodes that listen on loopback only. They find each other through an epmd that ends with the test. */
async function startCluster(t) {
  const env = { ERL_EPMD_PORT: `${await freePort()}`, ERL_EPMD_ADDRESS: "127.0.0.1" }
  const epmd = spawn("epmd", [], { env: { ...process.env, ...env }, stdio: "ignore" })
  t.after(() => epmd.kill())
  process.once("exit", () => epmd.kill())
  await once(epmd, "spawn")
  const cookie = randomUUID()
  const start = async (name, peers) => {
    const erl = "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}"
    const flags = ["--name", name, "--cookie", cookie, "--erl", erl]
    const node = await startPhoenix({ ...env, PEERS: peers }, flags)
    t.after(node.stop)
    return node
  }
  return [await start("a@127.0.0.1", ""), await start("b@127.0.0.1", "a@127.0.0.1")]
}

test("a drag crosses from one node to another, and clears when the dragger's node stops", async (t) => {
  const [a, b] = await startCluster(t)
  const room = newRoom()
  const mine = await open(t, "/", { room, base: a.url })
  const theirs = await open(t, "/", { room, base: b.url })

  await dragTo(mine, "#card-guide", "#card-signin", { y: 0.8 })
  await eventually(() => theirs.$eval("#done-title + .count", (count) => count.textContent), "2")

  await pickUp(mine, "#card-import")
  await moveTo(mine, "#card-signin", { y: 0.2 })
  await eventually(() => orderOf(theirs, "#done"), ["import", "signin", "guide"])
  await eventually(() => chips(theirs), [{ on: "card-import", ...(await visitorOf(mine)) }])

  // The dragger's browser is about to log each try to reconnect.
  mine.removeAllListeners("console")
  a.stop()
  await eventually(() => remotelyHeld(theirs), [])
  await eventually(() => orderOf(theirs, "#backlog"), ["pricing", "import", "backups"])

  await dragTo(theirs, "#card-import", "#card-signin", { y: 0.2 })
  await eventually(() => theirs.$eval("#done-title + .count", (count) => count.textContent), "3")
})
