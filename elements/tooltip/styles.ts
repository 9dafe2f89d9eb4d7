import { css, unsafeCSS, type CSSResult } from "@lit/reactive-element"

/** The mark on a link or a control in a tooltip's content. */
export const CONTROL_ATTRIBUTE = "data-lv-control"
/** The tag of a nameless stand-in for a tooltip, which is in the page only while its style is read. */
export const PROBE_TAG = "lv-tooltip-probe"

/** What a tooltip inherits from its place in the page. */
export const INHERITED = [
  ...["background", "color", "font", "padding", "radius", "max-width", "arrow-size", "duration"].map(
    (name) => `--lv-tooltip-${name}`,
  ),
  ...["--color-neutral", "--color-neutral-content", "--radius-field", "color-scheme", "direction"],
]

const PADDING = css`0.4em 0.65em`

/**
 * Hides a tooltip that has no shadow root yet, whatever its classes. The padding is here because Tailwind's
 * reset would beat it on `:host`.
 */
export const pageStyles = (tag: string): CSSResult => css`
  @layer base {
    ${unsafeCSS(tag)}, ${unsafeCSS(PROBE_TAG)} {
      display: none !important;
      padding: ${PADDING};
    }
    [${unsafeCSS(CONTROL_ATTRIBUTE)}] {
      pointer-events: auto;
    }
  }
`

export const daisyColors = css`
  :host,
  .reference {
    color: var(--color-neutral-content);
    background: var(--color-neutral);
  }
`

/**
 * The host has no box. It only collects styles, with none from the anchor, and the body inherits them through
 * the filter: that is how a class on the tag styles the bubble.
 */
export const styles = css`
  :host,
  .reference {
    all: initial;
    display: contents !important;
    visibility: inherit;
    color-scheme: inherit;
    width: max-content;
    max-width: var(--lv-tooltip-max-width, 20rem);
    padding: ${PADDING};
    border-radius: var(--lv-tooltip-radius, var(--radius-field, 6px));
    font: var(--lv-tooltip-font, 0.8125rem/1.4 system-ui, sans-serif);
    overflow-wrap: anywhere;
    color: var(--lv-tooltip-color, light-dark(#fff, #18181b));
    background: var(--lv-tooltip-background, light-dark(#18181b, #f4f4f5));
    pointer-events: none;
  }
  @supports not (color: light-dark(red, red)) {
    :host,
    .reference {
      color: var(--lv-tooltip-color, #fff);
      background: var(--lv-tooltip-background, #18181b);
    }
  }
  .filter {
    all: inherit;
    transition: none;
    animation: none;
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
  }
  slot {
    display: block;
    flex: 1;
    min-width: 0;
    -webkit-user-select: none;
    user-select: none;
  }
  .scrolls {
    overflow: auto;
    pointer-events: auto;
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
