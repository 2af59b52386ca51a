import { expand } from './expand'
import { specs } from './products/index'
import type { DemoProduct } from './types'

export const demoCategories: { name: string; parent?: string }[] = [
  { name: 'Tableware' },
  { name: 'Kitchen' },
  { name: 'Lighting' },
  { name: 'Textiles' },
  { name: 'Living' },
  { name: 'Cups & Teapots', parent: 'Tableware' },
  { name: 'Plates & Bowls', parent: 'Tableware' },
  { name: 'Jugs & Glasses', parent: 'Tableware' },
  { name: 'Lamps', parent: 'Lighting' },
  { name: 'Candles', parent: 'Lighting' },
  { name: 'Vases & Plants', parent: 'Living' },
  { name: 'Furniture', parent: 'Living' },
]

export const demoProducts: DemoProduct[] = specs.map(expand)
