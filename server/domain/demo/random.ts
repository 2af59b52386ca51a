export interface Random {
  /** A whole number from 0 up to, but not including, the limit. */
  below: (limit: number) => number
  between: (min: number, max: number) => number
  /** True about once in so many calls. */
  oneIn: (chances: number) => boolean
  pick: <Item>(items: readonly Item[]) => Item
}

// Park and Miller's "minimal standard" generator.
const MULTIPLIER = 16_807
const MODULUS = 2_147_483_647

/** Random numbers that are the same every time for the same seed. */
export function seededRandom(seed: number): Random {
  let state = seed

  function below(limit: number) {
    state = (state * MULTIPLIER) % MODULUS
    return state % limit
  }

  return {
    below,
    between: (min, max) => min + below(max - min + 1),
    oneIn: chances => below(chances) === 0,
    pick: items => items[below(items.length)]!,
  }
}
