import type { CSSResult } from "@lit/reactive-element"
import { rootOf } from "./dom.js"

/**
 * Adds default styles for the server's own nodes, which a shadow root cannot reach. An adopted sheet passes
 * a strict CSP and no patch removes it. Write the rules in `@layer base`, so that the page's rules and
 * Tailwind's utilities both win.
 */
export function adoptPageStyles(element: Element, { styleSheet }: Pick<CSSResult, "styleSheet">): void {
  const root = rootOf(element)
  if (styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet]
  }
}

const layered = new WeakMap<CSSResult, CSSStyleSheet>()

/** As `adoptPageStyles`, for rules that any rule of the page overrides, whatever its layers are called. */
export function adoptDefaults(element: Element, rules: CSSResult): void {
  let styleSheet = layered.get(rules)
  if (!styleSheet) {
    layered.set(rules, (styleSheet = new CSSStyleSheet()))
    // A new layer would come last, and win. One inside the page's first loses to all of them.
    styleSheet.replaceSync(
      `@layer ${firstLayer(document.styleSheets) ?? "base"}{@layer lv-elements{${rules.cssText}}}`,
    )
  }
  adoptPageStyles(element, { styleSheet })
}

function firstLayer(sheets: Iterable<CSSStyleSheet | null>): string | undefined {
  for (const sheet of sheets) {
    for (const rule of readableRules(sheet)) {
      const name = layerOf(rule)
      if (name) return name.split(".").map(CSS.escape).join(".")
    }
  }
}

function layerOf(rule: CSSRule): string | undefined {
  if (rule instanceof CSSLayerStatementRule) return rule.nameList[0]
  if (rule instanceof CSSLayerBlockRule) return rule.name
  if (rule instanceof CSSImportRule) return rule.layerName ?? firstLayer([rule.styleSheet])
}

function readableRules(sheet: CSSStyleSheet | null): Iterable<CSSRule> {
  try {
    return sheet?.cssRules ?? []
  } catch {
    // It comes from another origin.
    return []
  }
}
