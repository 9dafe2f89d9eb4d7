import type { CSSResult } from "@lit/reactive-element"
import { rootOf } from "./dom.js"

/**
 * Adds default styles for the server's own nodes, which a shadow root cannot reach. An adopted sheet passes
 * a strict CSP and no patch removes it. Write the rules in `@layer base`, so that the page's rules and
 * Tailwind's utilities both win.
 */
export function adoptPageStyles(element: Element, { styleSheet }: CSSResult): void {
  const root = rootOf(element)
  if (styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet]
  }
}
