import type { AddressInfo } from "node:net"
import { listen } from "./server.js"

const port = process.env.PORT || "4000"

try {
  const server = await listen(Number(port))
  console.log(
    `The demo runs on the Node stand-in at http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  )
} catch (error) {
  const { code } = error as NodeJS.ErrnoException
  if (code !== "EADDRINUSE" && code !== "ERR_SOCKET_BAD_PORT") throw error
  console.error(`Cannot listen on port ${port}. Set PORT to the number of a free one.`)
  process.exitCode = 1
}
