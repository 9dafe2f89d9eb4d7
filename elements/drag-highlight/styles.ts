import { css } from "@lit/reactive-element"

export const styles = css`
  :host(:not([hidden])) {
    display: block;
  }
  div {
    position: fixed;
    z-index: 9999;
    inset: 0 auto auto 0;
    pointer-events: none;
  }
  [aria-hidden] {
    padding: 0;
    border: 0;
    color: #fff;
  }
  [aria-live] {
    clip-path: inset(50%);
  }
  [part="chip"] {
    max-width: 12em;
    margin: -10px 8px;
    padding: 0 0.6em;
    overflow: hidden;
    border-radius: 1em;
    font-size: 11px;
    font-weight: 600;
    line-height: 18px;
    white-space: nowrap;
    text-overflow: ellipsis;
    color: lch(from var(--lv-drag-color) calc((50 - l) * 999) 0 0);
    background: var(--lv-drag-color);
  }
  [part="line"] {
    outline: 2px solid var(--lv-drag-color);
  }
`

const outline = css`
  outline: 2px solid var(--lv-drag-color);
  outline-offset: -2px;
`

export const pageStyles = css`
  :where([data-lv-remote-drag], [data-lv-remote-target]) {
    ${outline}
  }
  :where([data-lv-remote-target]) {
    outline-style: dashed;
  }
`

/** daisyUI gives these an outline of their own, in a layer inside this one. Tailwind's utilities still win. */
export const cardStyles = css`
  @layer utilities {
    :where(.card, .btn):where([data-lv-remote-drag], [data-lv-remote-target]) {
      ${outline}
    }
    :where(.card, .btn):where([data-lv-remote-target]) {
      outline-style: dashed;
    }
  }
`
