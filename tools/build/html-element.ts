/** Stands for the global in the self-contained module, so that importing it in Node does not throw. */
export const HTMLElement = globalThis.HTMLElement ?? class {}
