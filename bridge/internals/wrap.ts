/** Puts code around a method of all of LiveView's views or channels, including those that have no bridge. */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the bound of any method's type
type Method = (...args: any[]) => unknown

/** Replaces a method on the prototype of `sample`. `around` gets a function that makes the original call. */
export function wrap<Owner extends Record<Name, Method>, Name extends string>(
  sample: Owner,
  name: Name,
  around: (
    proceed: () => ReturnType<Owner[Name]>,
    owner: Owner,
    ...args: Parameters<Owner[Name]>
  ) => ReturnType<Owner[Name]>,
): void {
  const prototype = Object.getPrototypeOf(sample)
  const original = prototype[name]
  prototype[name] = function (this: Owner, ...args: Parameters<Owner[Name]>) {
    return around(() => original.apply(this, args), this, ...args)
  }
}

/** Whether `wrap` would take effect for each of these names. */
export function canWrap(sample: object, names: string[]): boolean {
  const prototype = Object.getPrototypeOf(sample)
  return names.every((name) => typeof prototype[name] === "function" && !Object.hasOwn(sample, name))
}
