import { expandProduct } from './expand'
import { productSpecs } from './products/index'
import type { DemoCategory, DemoProduct } from './types'

export const demoCategories: DemoCategory[] = [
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

export const demoProducts: DemoProduct[] = productSpecs.map(expandProduct)
