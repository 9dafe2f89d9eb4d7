/** Ordinary LiveView hooks. None knows of the bridge, or of the others on its input. */
import { ViewHook, type Hook } from "phoenix_live_view"

const digitsOf = (text: string): string => text.replace(/\D/g, "")

/** Writes up to ten digits as 555-010-0123, and keeps the caret after the same digit. */
export const PhoneNumber: Hook<object, HTMLInputElement> = {
  mounted() {
    const { el } = this
    const format = (text: string): string =>
      digitsOf(text)
        .slice(0, 10)
        .replace(/^\d{3}(?=\d)|(?<=^\d{3})\d{3}(?=\d)/g, "$&-")
    el.addEventListener("input", () => {
      const caret = format(el.value.slice(0, el.selectionStart ?? undefined)).length
      el.value = format(el.value)
      el.setSelectionRange(caret, caret)
    })
  },
}

/** Escape puts back what the input held when it got the focus. */
export class RevertOnEscape extends ViewHook<HTMLInputElement> {
  declare el: HTMLInputElement
  #before = ""

  mounted(): void {
    this.el.addEventListener("focus", () => (this.#before = this.el.value))
    this.el.addEventListener("keydown", ({ key }) => key === "Escape" && this.#revert())
  }

  #revert(): void {
    this.el.value = this.#before
    this.el.dispatchEvent(new Event("input", { bubbles: true }))
  }
}

/** A class from `js()` outlasts patches. */
export const MarkComplete: Hook<object, HTMLInputElement> = {
  mounted() {
    this.el.addEventListener("input", () => {
      if (digitsOf(this.el.value).length === 10) this.js().addClass(this.el, "complete")
      else this.js().removeClass(this.el, "complete")
    })
  },
}
