import { StageLab } from "./lab/stage.js"
import type { ViewClass } from "./live/view.js"
import { BoardLive } from "./pages/board.js"

const ROUTES = new Map<string, ViewClass>([
  ["/", BoardLive],
  ["/lab/stage", StageLab],
])

export function route({ pathname }: URL): ViewClass | undefined {
  return ROUTES.get(pathname)
}
