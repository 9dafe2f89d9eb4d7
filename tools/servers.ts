/** Starts a demo server on a free port, for tests and benchmarks. */
import { spawn, type ChildProcess } from "node:child_process"
import { createWriteStream, mkdirSync } from "node:fs"
import { spawnPhoenix } from "./phoenix.js"

export interface RunningServer {
  url: string
  stop(): void
}

export function startEmbedded(): Promise<RunningServer> {
  const env = { ...process.env, PORT: "0" }
  return started(spawn(process.execPath, ["--import", "tsx", "demo/embedded/main.ts"], { env }), "embedded")
}

/** Call `preparePhoenix` first. */
export function startPhoenix(env: NodeJS.ProcessEnv = {}, flags: string[] = []): Promise<RunningServer> {
  return started(spawnPhoenix({ PORT: "0", ...env }, "pipe", flags), "phoenix")
}

/** Tests crash views on purpose, so a server's output goes to a file in `.cache/`. */
function started(server: ChildProcess, name: string): Promise<RunningServer> {
  mkdirSync(".cache", { recursive: true })
  const log = createWriteStream(`.cache/${name}.log`)
  const stop = (): void => void server.kill("SIGKILL")
  process.once("exit", stop)
  return new Promise((resolve, reject) => {
    let output: string | undefined = ""
    for (const stream of [server.stdout, server.stderr]) {
      stream?.on("data", (chunk: Buffer) => {
        log.write(chunk)
        if (output === undefined) return
        const address = /127\.0\.0\.1:[1-9]\d*/.exec((output += chunk.toString()))
        if (!address) return
        output = undefined
        resolve({ url: `http://${address[0]}`, stop })
      })
    }
    server.on("exit", () => reject(new Error(`The ${name} server did not start:\n${output}`)))
  })
}
