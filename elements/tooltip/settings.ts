/** Reads a tooltip's options, in either form. A bad one is reported, and gives way to its default. */
import type { Placement } from "@floating-ui/dom"
import { report } from "../../bridge/protocol.js"
import { words } from "../shared/dom.js"
import { parseNumber, type NumberRule } from "../shared/numbers.js"
import { isTag, isTooltip, TIP_ATTRIBUTE } from "./anchors.js"

export type Trigger = "hover" | "focus" | "click"

export interface Settings {
  placement: Placement
  distance: number
  skidding: number
  showDelay: number
  hideDelay: number
  trigger: string
  disabled: boolean
  withoutArrow: boolean
  asLabel: boolean
  whenTruncated: boolean
  followPointer: boolean
}

interface Option<Value> {
  fallback: Value
  parse(element: Element, attribute: string, value: unknown): Value
}

const FLAG: Option<boolean> = {
  fallback: false,
  parse: (_element, _attribute, value) => value === "" || Boolean(value),
}

const OPTIONS: { [Key in keyof Settings]: Option<Settings[Key]> } = {
  placement: keyword<Placement>(
    /^(top|right|bottom|left)(-start|-end)?$/,
    "top",
    "top, right, bottom or left, alone or with -start or -end",
  ),
  distance: number({ fallback: 8 }),
  skidding: number({ fallback: 0, signed: true }),
  showDelay: number({ fallback: 150 }),
  hideDelay: number({ fallback: 100 }),
  trigger: keyword(/^((hover|focus|click|manual)(\s+|$))+$/, "hover focus", "hover, focus, click or manual"),
  disabled: FLAG,
  withoutArrow: FLAG,
  asLabel: FLAG,
  whenTruncated: FLAG,
  followPointer: FLAG,
}

export function isSetting(key: PropertyKey): key is keyof Settings {
  return Object.hasOwn(OPTIONS, key)
}

export function settingOf<Key extends keyof Settings>(source: Element, key: Key): Settings[Key] {
  const value = isTooltip(source) ? source[key] : source.getAttribute(attributeOf(source, key))
  return parseSetting(source, key, value)
}

export function parseSetting<Key extends keyof Settings>(
  source: Element,
  key: Key,
  value: unknown,
): Settings[Key] {
  const option = OPTIONS[key]
  if (value === undefined || value === null) return option.fallback
  return option.parse(source, attributeOf(source, key), value)
}

export function hasTrigger(source: Element, trigger: Trigger): boolean {
  return words(settingOf(source, "trigger")).includes(trigger)
}

/** `showDelay` is `show-delay` on the tag, and `data-lv-tip-show-delay` on an anchor. */
export function attributeOf(source: Element, key: string): string {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  return isTag(source) ? name : `${TIP_ATTRIBUTE}-${name}`
}

function number(rule: NumberRule): Option<number> {
  return {
    fallback: rule.fallback,
    parse: (element, attribute, value) => parseNumber(element, attribute, value, rule),
  }
}

function keyword<Word extends string = string>(
  valid: RegExp,
  fallback: NoInfer<Word>,
  cure: string,
): Option<Word> {
  const isValid = (text: string): text is Word => valid.test(text)
  return {
    fallback,
    parse(element, attribute, value) {
      const text = String(value).trim()
      if (isValid(text)) return text
      report(element, `has ${attribute}="${text}". Use ${cure}.`)
      return fallback
    },
  }
}
