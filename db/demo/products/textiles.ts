import { apron, cushion, pouf, rug, teaTowels, throwBlanket, towels } from '../shapes/textiles'
import type { ProductSpec } from '../types'

export const textiles: ProductSpec[] = [
  {
    name: 'Washed Linen Cushion', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['linen', 'bedroom'],
    dollars: 56, featured: true, sizes: { '18 in': 0, '22 in': 12 },
    draw: cushion, colours: ['Ochre', 'Sage', 'Blush', 'Indigo'], focus: [-130, -380],
    intro: 'Heavy linen, washed until soft and finished with a fine piped edge. A plump feather pad is included, behind a hidden zip.',
    material: 'Linen cover, feather pad', size: '18 or 22 in square', care: 'Machine wash the cover cool',
  },
  {
    name: 'Checked Wool Throw', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['wool', 'bedroom', 'gift'],
    dollars: 128, stock: { Fjord: 3 },
    draw: throwBlanket, colours: ['Terracotta', 'Forest', 'Fjord'], focus: [-110, -170],
    intro: 'A herringbone check with a twisted fringe, brushed on both sides. Light on the shoulders and long enough to cover your feet.',
    material: 'Pure lambswool', size: '51 × 75 in', care: 'Air often, dry clean rarely',
  },
  {
    name: 'Waffle Towel Set', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['cotton', 'bath'],
    dollars: 64, saving: 16,
    draw: towels, colours: ['Blush', 'Sage', 'Fjord'],
    intro: 'Two bath towels, a hand towel and a cream face cloth. The deep waffle takes up water quickly and is dry again by evening.',
    material: 'Long-staple cotton', size: 'Bath 28 × 55 in, hand 20 × 35 in, face 13 × 13 in', care: 'Machine wash warm, without softener',
  },
  {
    name: 'Striped Tea Towel Pair', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['linen', 'cooking'],
    dollars: 26,
    draw: teaTowels, hung: true, colours: ['Indigo', 'Terracotta', 'Forest'], focus: [20, -170],
    intro: 'One light and one dark, each with a woven border and a hanging loop. Linen leaves no lint on glasses and improves with every wash.',
    material: 'Pure linen', size: '20 × 28 in each', care: 'Machine wash warm',
  },
  {
    name: 'Knitted Pouf', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['cotton', 'seating'],
    dollars: 118, stock: { Charcoal: 0 },
    draw: pouf, colours: ['Oat', 'Ochre', 'Charcoal'],
    intro: 'A footrest most days and a spare seat when people come over. Thick cord is knitted around a firm core that holds its shape.',
    material: 'Cotton cord, recycled foam', size: '20 in wide, 14 in tall', care: 'Spot clean',
  },
  {
    name: 'Workshop Apron', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['linen', 'cooking', 'gift'],
    dollars: 52,
    draw: apron, hung: true, colours: ['Terracotta', 'Indigo', 'Forest'], focus: [-40, -270],
    intro: 'Sturdy linen with a divided pocket and ties long enough to knot in front. The leather neck strap unbuttons for washing.',
    material: 'Linen canvas, leather', size: 'One size, 34 in long', care: 'Remove the strap and machine wash cool',
  },
  {
    name: 'Diamond Flatweave Rug', vendor: 'Warp & Meadow', category: 'Textiles', tags: ['wool', 'bedroom'],
    dollars: 145, sizes: { '3 × 4 ft': 0, '5 × 7 ft': 180 },
    draw: rug, hung: true, colours: ['Indigo', 'Terracotta'],
    intro: 'Bands of diamonds on undyed wool, the same on both sides. It lies flat enough for a door to pass over, or hangs well on a wall.',
    material: 'Wool on a cotton warp', size: '3 × 4 ft or 5 × 7 ft, hanging rail not included', care: 'Vacuum gently and turn twice a year',
  },
]
