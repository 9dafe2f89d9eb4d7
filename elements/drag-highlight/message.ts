/** One step of a drag, as `lv-drag` reports it and `show()` takes it. The ids are DOM ids. */
export interface DragMessage {
  /** Unique to the gesture. */
  drag: string
  /** Counts up within the gesture. */
  seq: number
  phase: "start" | "move" | "end" | "cancel"
  id: string
  list: string | null
  next: string | null
  /** The dragger's name, which the server adds. */
  label?: string
  /** The dragger's colour, which the server adds. */
  color?: string
}
