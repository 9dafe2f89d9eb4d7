/** The drag in progress, as far as the code below `drag/` needs to know of it. There is one at a time. */

export interface ActiveDrag {
  /** Ends the drag if its item, or a list that it needs, has left the page. */
  patched(): void
}

export const active: { drag?: ActiveDrag } = {}
