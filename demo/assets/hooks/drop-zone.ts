import { css, html, LitElement, type TemplateResult } from "lit"
import { LiveController } from "lv-elements"

/** Gives the files that are dropped on it, or chosen in it, to the upload that its `upload` attribute names. */
class DemoDropZone extends LitElement {
  static override styles = css`
    label {
      display: grid;
      gap: 0.5rem;
      padding: 1.5rem 1rem;
      border: 2px dashed var(--line);
      border-radius: 8px;
    }
    input {
      width: 100%;
    }
  `
  readonly #live = new LiveController(this)

  override render(): TemplateResult {
    return html`<label @dragover=${(event: Event) => event.preventDefault()} @drop=${this.#drop}>
      Drop files here
      <input type="file" multiple ?disabled=${!this.#live.connected} @change=${this.#choose} />
    </label>`
  }

  #drop(event: DragEvent): void {
    event.preventDefault()
    this.#upload(event.dataTransfer?.files)
  }

  #choose(event: Event): void {
    const input = event.target as HTMLInputElement
    this.#upload(input.files)
    input.value = ""
  }

  #upload(files?: FileList | null): void {
    if (files?.length && this.#live.connected) this.#live.upload(this.getAttribute("upload")!, [...files])
  }
}

customElements.define("demo-drop-zone", DemoDropZone)
