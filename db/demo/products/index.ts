import type { ProductSpec } from '../types'
import { kitchen } from './kitchen'
import { lighting } from './lighting'
import { living } from './living'
import { tableware } from './tableware'
import { textiles } from './textiles'

/** The first of every list, then the second of every list, and so on. */
function interleave(lists: ProductSpec[][]): ProductSpec[] {
  const longest = Math.max(...lists.map(list => list.length))
  const mixed: ProductSpec[] = []
  for (let index = 0; index < longest; index++) {
    for (const list of lists) {
      const spec = list[index]
      if (spec) mixed.push(spec)
    }
  }
  return mixed
}

// Interleaved, so that the grid mixes categories.
const inShopOrder = interleave([tableware, lighting, textiles, kitchen, living])

/** In the order to insert them: the shop lists the last insert first. */
export const productSpecs = inShopOrder.toReversed()
