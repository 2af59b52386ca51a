import { candlesticks, jarCandle, pillars } from '../shapes/candles'
import { deskLamp, domeLamp, lantern, pendant, pleatedLamp } from '../shapes/lamps'
import type { ProductSpec } from '../types'

export const lighting: ProductSpec[] = [
  {
    name: 'Dome Table Lamp', vendor: 'Evenfall Lighting', category: 'Lamps', tags: ['lamp', 'steel'],
    dollars: 148, featured: true,
    draw: domeLamp, colours: ['Terracotta', 'Forest', 'Chalk'], focus: [70, -300],
    intro: 'A spun dome hides the bulb and lays a warm pool of light on the table. It switches on with a small brass pull.',
    material: 'Lacquered steel, brass', size: '15 in tall, 2700 K LED bulb included', care: 'Dust with a dry cloth',
  },
  {
    name: 'Paper Lantern Lamp', vendor: 'Evenfall Lighting', category: 'Lamps', tags: ['lamp', 'paper'],
    dollars: 96, featured: true,
    draw: lantern, colours: ['Paper'], focus: [-90, -170],
    intro: 'Mulberry paper over fine bamboo ribs, on three wire legs. It softens a whole corner of the room and folds flat for moving day.',
    material: 'Mulberry paper, bamboo, steel', size: '18 in tall, LED bulb included', care: 'Dust with a soft brush',
  },
  {
    name: 'Bell Pendant', vendor: 'Evenfall Lighting', category: 'Lamps', tags: ['lamp', 'steel', 'oak'],
    dollars: 132, sizes: { Small: 0, Large: 46 },
    draw: pendant, hung: true, colours: ['Ochre', 'Forest', 'Chalk'],
    intro: 'A wide shade with a turned oak neck, made to hang low over a table. The pale interior spreads the light evenly.',
    material: 'Enamelled steel, oak', size: 'Small 12 in, large 17 in wide, 8 ft cord', care: 'Wipe with a damp cloth when cool',
  },
  {
    name: 'Candlestick Trio', vendor: 'Hearth & Ember', category: 'Candles', tags: ['candle', 'gift'],
    dollars: 84,
    draw: candlesticks, colours: ['Brass', 'Charcoal'], colourLabel: 'Finish', focus: [-70, -190],
    intro: 'Three slim holders at three heights, heavy enough to stay put on a crowded table. They come with three ivory tapers.',
    material: 'Solid brass, bare or blackened', size: '5, 6.5 and 9 in tall', care: 'Lift off wax with warm water',
  },
  {
    name: 'Pleated Shade Lamp', vendor: 'Evenfall Lighting', category: 'Lamps', tags: ['lamp', 'stoneware', 'linen'],
    dollars: 139, saving: 30,
    draw: pleatedLamp, colours: ['Sage', 'Indigo', 'Blush'],
    intro: 'A crisp pleated shade on a round stoneware base. It is small enough for a nightstand and bright enough to read by.',
    material: 'Stoneware, linen, brass', size: '16 in tall, LED bulb included', care: 'Dust the pleats with a soft brush',
  },
  {
    name: 'Pine and Cedar Candle', vendor: 'Hearth & Ember', category: 'Candles', tags: ['candle', 'glass', 'gift'],
    dollars: 34,
    draw: jarCandle, colours: ['Amber'], focus: [-50, -230],
    intro: 'Pine needles, cedar shavings and a little woodsmoke. The amber jar glows as the wax burns down, and the lid keeps the scent in.',
    material: 'Rapeseed wax, cotton wick', size: '8 oz, burns for about 45 hours', care: 'Trim the wick before each lighting',
  },
  {
    name: 'Jointed Desk Lamp', vendor: 'Evenfall Lighting', category: 'Lamps', tags: ['lamp', 'oak', 'steel'],
    dollars: 164, stock: { Sage: 2 },
    draw: deskLamp, colours: ['Charcoal', 'Sage'], focus: [-70, -390],
    intro: 'An oak arm with a brass joint that stays where you leave it. The shade tilts to light the page and spare your eyes.',
    material: 'Oak, steel, brass', size: '20 in tall, LED bulb included', care: 'Tighten the joint by hand as needed',
  },
  {
    name: 'Fluted Pillar Candles', vendor: 'Hearth & Ember', category: 'Candles', tags: ['candle', 'gift'],
    dollars: 38,
    draw: pillars, colours: ['Blush', 'Chalk', 'Ochre'], focus: [30, -360],
    intro: 'Three unscented pillars, coloured all the way through. They burn down the middle, so the fluted walls light up from within.',
    material: 'Rapeseed wax and beeswax', size: '3, 5 and 7.5 in tall', care: 'Burn on a heatproof dish',
  },
]
