/** The one parser for the numbers in every element's attributes. */
import { report } from "../../bridge/protocol.js"

export interface NumberRule {
  /** What a missing or bad value gives. */
  fallback: number
  /** Whether the number may be below zero. */
  signed?: boolean
  /** Whether `Infinity` means something here. */
  endless?: boolean
}

/**
 * Reads `value`, which is the text of the attribute `name` or what a script gave its property. A bad value gets
 * one message and the fallback.
 */
export function parseNumber(element: Element, name: string, value: unknown, rule: NumberRule): number {
  if (value === null || value === undefined) return rule.fallback
  const number = typeof value === "string" && value.trim() ? Number(value) : value
  if (typeof number === "number" && obeys(number, rule)) return number
  const written = element.getAttribute(name) ?? String(value)
  report(element, `has ${name}="${written}". Write a number${cureFor(written, rule)}.`)
  return rule.fallback
}

function cureFor(written: string, { signed }: NumberRule): string {
  if (!/\d/.test(written)) return ""
  return signed ? " with no unit" : ", 0 or more, with no unit"
}

function obeys(number: number, { signed, endless }: NumberRule): boolean {
  if (number === Infinity) return !!endless
  return Number.isFinite(number) && (signed || number >= 0)
}
