/** The Web Awesome elements of /hooks, unmodified, and their theme. */
import "@awesome.me/webawesome/dist/components/dialog/dialog.js"
import "@awesome.me/webawesome/dist/components/input/input.js"
import "@awesome.me/webawesome/dist/components/option/option.js"
import "@awesome.me/webawesome/dist/components/select/select.js"
import "@awesome.me/webawesome/dist/components/switch/switch.js"

const theme = Object.assign(document.createElement("link"), {
  rel: "stylesheet",
  href: "/assets/web-awesome-theme.css",
})
document.head.append(theme)

const dark = matchMedia("(prefers-color-scheme: dark)")
const followScheme = (): void => {
  document.documentElement.classList.toggle("wa-dark", dark.matches)
}
dark.addEventListener("change", followScheme)
followScheme()
