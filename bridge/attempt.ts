/** Runs someone else's code. What it throws is reported as uncaught, and stops nothing else. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch (error) {
    reportError(error)
  }
}
