import { css, unsafeCSS, type CSSResult } from "@lit/reactive-element"

/**
 * Hides a tooltip that has no shadow root yet, whatever its classes. The padding is here because Tailwind's
 * reset would beat it on `:host`. Frameworks take pointer events from a disabled control, which a tooltip needs.
 */
export const pageStyles = (tag: string): CSSResult => css`
  @layer base {
    ${unsafeCSS(tag)} {
      display: none !important;
      padding: 0.4em 0.65em;
    }
    :disabled:has(> ${unsafeCSS(tag)}) {
      pointer-events: auto !important;
    }
  }
`

/**
 * The host has no box. It only collects styles, with none from the anchor, and the body inherits them all:
 * that is how a class on the tag styles the bubble. `::before` lets the pointer cross the gap to the anchor.
 */
export const styles = css`
  :host {
    all: initial;
    display: contents !important;
    visibility: inherit;
    color-scheme: inherit;
    width: max-content;
    max-width: var(--lv-tooltip-max-width, 20rem);
    border-radius: var(--lv-tooltip-radius, 6px);
    font: var(--lv-tooltip-font, 0.8125rem/1.4 system-ui, sans-serif);
    overflow-wrap: anywhere;
    color: var(--lv-tooltip-color, light-dark(#fff, #18181b));
    background: var(--lv-tooltip-background, light-dark(#18181b, #f4f4f5));
  }
  @supports not (color: light-dark(red, red)) {
    :host {
      color: var(--lv-tooltip-color, #fff);
      background: var(--lv-tooltip-background, #18181b);
    }
  }
  [part="body"] {
    all: inherit;
    display: flex;
    position: fixed;
    z-index: 9999;
    inset: auto;
    box-sizing: border-box;
    margin: 0;
    padding: var(--lv-tooltip-padding, inherit);
    overflow: visible;
    transition: none;
    @media (prefers-reduced-motion: no-preference) {
      animation: show var(--lv-tooltip-duration, 0.1s);
    }
    @media (forced-colors: active) {
      border: 1px solid;
    }
    &::before {
      content: "";
      position: absolute;
      z-index: -1;
      inset: var(--gap);
    }
  }
  slot {
    display: block;
    flex: 1;
    min-width: 0;
  }
  [part="arrow"] {
    position: absolute;
    z-index: -1;
    box-sizing: border-box;
    width: var(--lv-tooltip-arrow-size, 8px);
    aspect-ratio: 1;
    translate: -50% -50%;
    border: inherit;
    border-right: 0;
    border-bottom: 0;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 100% 1px, 1px 100%, 0 100%);
  }
  @keyframes show {
    from {
      opacity: 0;
    }
  }
`
