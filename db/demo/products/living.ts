import { basket, clock, mirror, sideTable, stool } from '../shapes/furnishings'
import { budVases, moonVase, planter, wateringCan } from '../shapes/vases'
import type { ProductSpec } from '../types'

export const living: ProductSpec[] = [
  {
    name: 'Moon Vase', vendor: 'Kilnhouse Ceramics', category: 'Vases & Plants', tags: ['stoneware', 'vase', 'gift'],
    dollars: 88, featured: true,
    draw: moonVase, colours: ['Chalk', 'Charcoal', 'Fjord'], focus: [20, -370],
    intro: 'Thrown in two halves and joined at the widest point. The short neck holds a single branch upright, and it looks complete with nothing in it.',
    material: 'Stoneware, glazed inside and out', size: '10 in tall, 10 in wide', care: 'Rinse by hand',
  },
  {
    name: 'Three-Legged Stool', vendor: 'Fellwood Workshop', category: 'Furniture', tags: ['wood', 'seating'],
    dollars: 135,
    draw: stool, colours: ['Oak', 'Walnut'], colourLabel: 'Finish', focus: [-80, -370],
    intro: 'Three legs stand steady on any floor. Use it as a seat, a nightstand or a place for a plant; it arrives assembled.',
    material: 'Oiled solid hardwood', size: '18 in tall, 14 in seat', care: 'Wipe clean and oil once a year',
  },
  {
    name: 'Fluted Planter', vendor: 'Kilnhouse Ceramics', category: 'Vases & Plants', tags: ['stoneware', 'plants'],
    dollars: 36, sizes: { Small: 0, Medium: 12, Large: 28 },
    draw: planter, colours: ['Terracotta', 'Chalk', 'Charcoal'], focus: [-40, -220],
    intro: 'A ribbed pot with a drainage hole and a matching saucer, glazed underneath to protect the sill. The plant is not included.',
    material: 'Matte stoneware', size: '5, 7 or 9 in wide', care: 'Bring indoors before frost',
  },
  {
    name: 'Quiet Wall Clock', vendor: 'Fellwood Workshop', category: 'Living', tags: ['oak', 'wall'],
    dollars: 79,
    draw: clock, hung: true, colours: ['Indigo', 'Sage', 'Charcoal'], focus: [-70, -310],
    intro: 'Twelve marks, three hands and no ticking. The sweep movement is quiet enough for a bedroom.',
    material: 'Oak, painted steel, brass', size: '12 in wide, takes one AA battery', care: 'Dust with a dry cloth',
  },
  {
    name: 'Coiled Storage Basket', vendor: 'Warp & Meadow', category: 'Living', tags: ['seagrass', 'storage'],
    dollars: 58,
    draw: basket, colours: ['Chalk', 'Charcoal', 'Terracotta'],
    intro: 'Firm coils of seagrass with a painted base and a riveted leather handle. It holds three blankets or an evening’s firewood.',
    material: 'Seagrass, leather, brass', size: '17 in wide, 14 in tall', care: 'Brush clean and keep dry',
  },
  {
    name: 'Bud Vase Trio', vendor: 'Kilnhouse Ceramics', category: 'Vases & Plants', tags: ['stoneware', 'vase', 'gift'],
    dollars: 42, saving: 10,
    draw: budVases, colours: ['Terracotta', 'Fjord', 'Sage'], focus: [-60, -160],
    intro: 'Three small shapes in three tones of one glaze. Each takes a stem or two from the garden or the roadside.',
    material: 'Glazed stoneware', size: '3.5, 4.5 and 6 in tall', care: 'Rinse by hand',
  },
  {
    name: 'Pedestal Side Table', vendor: 'Fellwood Workshop', category: 'Furniture', tags: ['wood', 'table'],
    dollars: 245, stock: { Oak: 2 },
    draw: sideTable, colours: ['Walnut', 'Oak'], colourLabel: 'Finish', focus: [80, -340],
    intro: 'A round top on a reeded cone, at just the height of a sofa arm. The top attaches with a single bolt.',
    material: 'Solid hardwood, matte lacquer', size: '20 in tall, 22 in wide', care: 'Wipe up spills promptly',
  },
  {
    name: 'Long Spout Watering Can', vendor: 'Hearth & Ember', category: 'Vases & Plants', tags: ['steel', 'plants'],
    dollars: 49, saving: 13, stock: { Chalk: 0 },
    draw: wateringCan, colours: ['Sage', 'Ochre', 'Chalk'], focus: [110, -300],
    intro: 'The long spout reaches under leaves and onto high shelves without a drip. The brass handle balances it, full or empty.',
    material: 'Coated steel, brass', size: '50 oz', care: 'Empty after use',
  },
  {
    name: 'Strap Mirror', vendor: 'Fellwood Workshop', category: 'Living', tags: ['wood', 'wall'],
    dollars: 112,
    draw: mirror, hung: true, colours: ['Oak', 'Walnut'], colourLabel: 'Finish', focus: [-70, -420],
    intro: 'A round mirror in a slim bentwood frame, hung from a leather strap. The matching peg and wall fixings are included.',
    material: 'Hardwood, glass, leather', size: '20 in wide', care: 'Clean the glass with a damp cloth',
  },
]
