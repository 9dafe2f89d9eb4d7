/** How a drag looks on a page that has no rules for it. */
import { css, unsafeCSS } from "@lit/reactive-element"
import { adoptDefaults } from "../../shared/page-styles.js"

/** The background of a lifted item that the page gives none. The picture gets the page's own in its place. */
export const UNSET_BACKGROUND = "rgba(1, 2, 3, 0)"

export const RAISED = "0 0 0 1px #8886, 0 5px 14px #0005"

export const hostStyles = css`
  :host(:not([hidden])) {
    display: block;
  }
  :host(:not([disabled], [handle], [locked], [filter])) ::slotted([tabindex]) {
    cursor: grab;
  }
  button {
    display: block;
    box-sizing: border-box;
    width: 100%;
    min-height: 32px;
    border: 2px dashed var(--lv-accent, var(--color-primary, #2563eb));
    border-radius: 6px;
    font: inherit;
    color: inherit;
    background: none;
    cursor: pointer;
  }
`

// The count is our own element, so no reset of the page's may flatten it.
// Component libraries set `outline` and `background-color`, so each state shows in another property too.
const defaults = css`
  :where([data-lv-grip]) {
    cursor: grab;
  }
  :where(lv-sortable-list :is(dialog, [popover]), [data-lv-filtered]) {
    cursor: auto;
  }
  :where([data-lv-floater], [data-lv-held="pointer"], [data-lv-held="pointer"] [data-lv-grip]) {
    cursor: grabbing;
  }
  :where([data-lv-selected]) {
    --lv-tint: color-mix(in srgb, var(--lv-accent, var(--color-primary, #2563eb)) 18%, transparent);
    background-image: linear-gradient(var(--lv-tint), var(--lv-tint));
  }
  :where([data-lv-held="pointer"]) {
    opacity: 0.4;
  }
  :where([data-lv-held]:not([data-lv-held="pointer"])) {
    --lv-tint: color-mix(in srgb, var(--lv-accent, var(--color-primary, #2563eb)) 12%, transparent);
    background-image: linear-gradient(var(--lv-tint), var(--lv-tint));
    outline: 2px solid var(--lv-accent, var(--color-primary, #2563eb));
    outline-offset: -2px;
    box-shadow: 0 4px 14px #0005;
  }
  :where([data-lv-drop-on], [data-lv-swap]) {
    --lv-tint: color-mix(in srgb, var(--lv-accent, var(--color-primary, #2563eb)) 25%, transparent);
    background-image: linear-gradient(var(--lv-tint), var(--lv-tint));
    outline: 2px dashed var(--lv-accent, var(--color-primary, #2563eb));
    outline-offset: -2px;
  }
  :where([data-lv-lifted]) {
    background-color: ${unsafeCSS(UNSET_BACKGROUND)};
    box-shadow: ${unsafeCSS(RAISED)};
  }
  :where([data-lv-count]) {
    position: fixed;
    z-index: 9999;
    margin: 0;
    padding: 0 0.45em !important;
    border: 1px solid transparent !important;
    border-radius: 1em;
    transform: translate(-70%, -40%);
    font:
      600 12px/18px system-ui,
      sans-serif;
    color: var(--color-primary-content, #fff);
    background: var(--lv-accent, var(--color-primary, #2563eb));
  }
  [data-lv-scrolling] {
    scroll-snap-type: none !important;
  }
  :is(html > [data-lv-copy], html > [data-lv-copy] *):not([data-lv-pseudo]) {
    &::before,
    &::after {
      content: none !important;
    }
  }
  @media (forced-colors: active) {
    :where([data-lv-selected], [data-lv-lifted]) {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    :where([data-lv-held]:not([data-lv-held="pointer"])) {
      outline: 4px double Highlight;
      outline-offset: -4px;
    }
  }
`

export function adoptListStyles(element: Element): void {
  adoptDefaults(element, defaults)
}
