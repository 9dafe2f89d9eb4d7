/** Resolves once a process has printed some text, and rejects with its output if it ends first. */
export function printed(child, text) {
  return new Promise((resolve, reject) => {
    let output = ""
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => (output += chunk).includes(text) && resolve(output))
    child.on("error", reject).on("exit", () => reject(new Error(output)))
  })
}
