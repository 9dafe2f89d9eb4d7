import { BridgeLab } from "./lab/bridge.js"
import { ListsLab } from "./lab/lists.js"
import { StageLab } from "./lab/stage.js"
import type { ViewClass } from "./live/view.js"
import { BoardLive } from "./pages/board.js"
import { ColorsLive } from "./pages/colors.js"
import { FormLive } from "./pages/form.js"
import { HooksLive } from "./pages/hooks.js"
import { ItemsLive } from "./pages/items.js"
import { ShoppingLive } from "./pages/shopping.js"
import { TableLive } from "./pages/table.js"
import { TreeLive } from "./pages/tree.js"
import { ZonesLive } from "./pages/zones.js"

const ROUTES = new Map<string, ViewClass>([
  ["/", BoardLive],
  ["/shopping", ShoppingLive],
  ["/zones", ZonesLive],
  ["/form", FormLive],
  ["/tree", TreeLive],
  ["/items", ItemsLive],
  ["/table", TableLive],
  ["/colors", ColorsLive],
  ["/hooks", HooksLive],
  ["/lab/lists", ListsLab],
  ["/lab/bridge", BridgeLab],
  ["/lab/stage", StageLab],
])

export function route({ pathname }: URL): ViewClass | undefined {
  return ROUTES.get(pathname)
}
