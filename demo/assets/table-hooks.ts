export const tableHooks = {}
