/** `<demo-code language="heex">` colours the HEEx or Elixir that it holds. Each group's name is a class. */
const GRAMMARS: Record<string, RegExp[]> = {
  heex: [
    /(?<comment><%!--.*?--%>)/,
    /(?<code>\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|<%.*?%>)/,
    /(?<string>(?<==)"[^"]*")/,
    /(?<keyword><\/?[\w.:-]+|\/?>)/,
    /(?<name>[\w:-]+(?==["{]))/,
  ],
  elixir: [
    /(?<string>""".*?"""|"(?:\\.|#\{[^}]*\}|[^"\\])*")/,
    /(?<comment>#[^\n]*)/,
    /(?<name>(?<![:\w]):\w+[?!]?|\b\w+[?!]?:(?=\s))/,
    /(?<keyword>@\w+|\b(?:def\w*|do|end|fn|case|cond|with|for|if|else|when|use|import|alias)\b)/,
    /(?<code>\b[A-Z]\w*)/,
  ],
}

function colour(text: string, grammar: RegExp[]): (Node | string)[] {
  const parts: (Node | string)[] = []
  let at = 0
  for (const match of text.matchAll(new RegExp(grammar.map(({ source }) => source).join("|"), "gs"))) {
    const span = document.createElement("span")
    span.className = `token-${Object.keys(match.groups!).find((kind) => match.groups![kind])}`
    span.textContent = match[0]
    parts.push(text.slice(at, match.index), span)
    at = match.index + match[0].length
  }
  return [...parts, text.slice(at)]
}

customElements.define(
  "demo-code",
  class extends HTMLElement {
    connectedCallback(): void {
      const grammar = GRAMMARS[this.getAttribute("language") ?? ""]
      if (grammar) this.replaceChildren(...colour(this.textContent, grammar))
    }
  },
)
