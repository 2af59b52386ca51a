import type { ProductSpec } from '../types'
import { kitchen } from './kitchen'
import { lighting } from './lighting'
import { living } from './living'
import { tableware } from './tableware'
import { textiles } from './textiles'

const shelves = [tableware, lighting, textiles, kitchen, living]
const longest = Math.max(...shelves.map(shelf => shelf.length))

/** Dealt in turn so that the grid mixes categories, and reversed because the shop lists the last insert first. */
export const specs: ProductSpec[] = Array.from({ length: longest }, (_, row) =>
  shelves.flatMap(shelf => shelf[row] ?? []),
)
  .flat()
  .reverse()
