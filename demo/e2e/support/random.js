/** Whole numbers below a count, from a hash of a counter. */
export function generator(seed) {
  let state = Math.imul(seed, 0x2c1b3c6d)
  return (count) => {
    let bits = (state = (state + 0x9e3779b9) | 0)
    for (const factor of [0x21f0aaad, 0x735a2d97]) bits = Math.imul(bits ^ (bits >>> 15), factor)
    return ((bits ^ (bits >>> 15)) >>> 0) % count
  }
}
