/** Writes an element's computed look onto its copy, so that the copy needs no ancestor, sibling or id. */

/** The style of each `::before` and `::after` in a copy, as rules for a sheet of its own. */
export type PseudoRules = string[]

/** The longhands that say how a box is laid out and drawn. The rest are left to the copy's own classes. */
const DRAWN = new RegExp(
  `^(${[
    "display|position|top|right|bottom|left|float|clear|z-index|order|visibility|opacity|content",
    "(min-|max-)?(width|height)|box-(sizing|shadow)|aspect-ratio|overflow-(x|y|wrap)|vertical-align",
    "(margin|padding)-(top|right|bottom|left)|border-(top|right|bottom|left)-.+|border-collapse|table-layout",
    "(-webkit-)?border-.*spacing|outline-.+|background-(color|image|position|size|repeat|clip|origin)",
    "flex-.+|grid-.+|(align|justify)-.+|(row|column)-gap|column-(count|width)|list-style-.+|object-(fit|position)",
    "color|color-scheme|accent-color|appearance|font-(family|size|style|weight|stretch|variant-(caps|numeric))",
    "line-height|(letter|word)-spacing|word-break|white-space(-collapse)?|direction|writing-mode",
    "text-(align|indent|overflow|shadow|transform|wrap-mode|decoration-.+)|-webkit-(line-clamp|box-orient)",
    "transform(-origin)?|translate|rotate|scale|filter|clip(-path)?|mask-(image|position|size|repeat)",
    "fill|stroke(-width)?",
  ].join("|")})$`,
)

let properties: string[] | undefined

export function freeze(source: Element, copy: Element, rules: PseudoRules): void {
  const { style } = copy as HTMLElement
  const computed = getComputedStyle(source)
  if (computed.display === "none") return style.setProperty("display", "none")
  style.cssText += `${declarations(computed)}animation:none;transition:none`
  for (const pseudo of ["::before", "::after"]) {
    const drawn = getComputedStyle(source, pseudo)
    if (/^(none|normal)$/.test(drawn.content)) continue
    const key = copy.getAttribute("data-lv-pseudo") ?? `${rules.length}`
    copy.setAttribute("data-lv-pseudo", key)
    rules.push(
      `[data-lv-pseudo="${key}"]${pseudo}{${declarations(drawn, "!important")}animation:none!important}`,
    )
  }
}

function declarations(computed: CSSStyleDeclaration, priority = ""): string {
  properties ??= [...computed].filter((name) => DRAWN.test(name))
  return properties.map((name) => `${name}:${valueOf(computed, name)}${priority};`).join("")
}

function valueOf(computed: CSSStyleDeclaration, name: string): string {
  const value = computed.getPropertyValue(name)
  // A width is reported rounded, and text that only just fits would wrap in a hair less. More would shift it.
  return name === "width" && /\.\d+px$/.test(value) ? `${parseFloat(value) + 0.005}px` : value
}
