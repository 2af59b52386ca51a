import { espressoCup, mug, pitcher, teaCups, teapot } from '../shapes/cups'
import { carafe, noodleBowl, plates, tumblers } from '../shapes/dishes'
import type { ProductSpec } from '../types'

export const tableware: ProductSpec[] = [
  {
    name: 'Everyday Mug', vendor: 'Kilnhouse Ceramics', category: 'Cups & Teapots', tags: ['stoneware', 'coffee', 'gift'],
    dollars: 24, featured: true,
    draw: mug, colours: ['Sage', 'Chalk', 'Terracotta', 'Indigo'], focus: [90, -290],
    intro: 'The one you reach for first. A speckled glaze stops just short of the bare clay foot, and the handle has room for three fingers.',
    material: 'Glazed stoneware', size: '12 oz, 3.75 in tall', care: 'Dishwasher and microwave safe',
  },
  {
    name: 'Cane Handle Teapot', vendor: 'Kilnhouse Ceramics', category: 'Cups & Teapots', tags: ['stoneware', 'tea', 'gift'],
    dollars: 68, featured: true,
    draw: teapot, colours: ['Indigo', 'Chalk', 'Sage'], focus: [-120, -320],
    intro: 'A round pot that gives loose leaves room to open. The cane handle stays cool, and a strainer built into the spout keeps the cup clear.',
    material: 'Stoneware, wrapped cane', size: '30 oz, about four cups', care: 'Wash by hand and keep the cane dry',
  },
  {
    name: 'Bedside Carafe', vendor: 'Low Tide Glass', category: 'Jugs & Glasses', tags: ['glass', 'gift'],
    dollars: 54,
    draw: carafe, colours: ['Seaglass', 'Amber', 'Smoke'], focus: [40, -160],
    intro: 'A night’s water and a glass to drink it from. The narrow neck is easy to find and hold in the dark.',
    material: 'Mouth-blown glass', size: '34 oz carafe, 7 oz glass', care: 'Wash by hand',
  },
  {
    name: 'Noodle Bowl', vendor: 'Kilnhouse Ceramics', category: 'Plates & Bowls', tags: ['stoneware', 'dining'],
    dollars: 32,
    draw: noodleBowl, colours: ['Terracotta', 'Indigo', 'Chalk'], focus: [130, -270],
    intro: 'Deep enough for broth, noodles and everything on top, with a tall foot that keeps the heat off your hands. Walnut chopsticks are included.',
    material: 'Glazed stoneware, walnut', size: '40 oz, 8 in wide', care: 'Bowl is dishwasher safe',
  },
  {
    name: 'Ribbed Tumbler Pair', vendor: 'Low Tide Glass', category: 'Jugs & Glasses', tags: ['glass', 'dining'],
    dollars: 30, saving: 8,
    draw: tumblers, colours: ['Amber', 'Seaglass', 'Smoke'], focus: [20, -200],
    intro: 'One tall and one short, with fine ribs that catch the light and give a sure grip. The weighted bases are hard to knock over.',
    material: 'Pressed recycled glass', size: '14 oz and 9 oz', care: 'Dishwasher safe',
  },
  {
    name: 'Stoneware Plate Set', vendor: 'Kilnhouse Ceramics', category: 'Plates & Bowls', tags: ['stoneware', 'dining'],
    dollars: 72, sizes: { Side: 0, Dinner: 24 }, stock: { 'Sage / Dinner': 0 },
    draw: plates, colours: ['Fjord', 'Chalk', 'Sage'], focus: [90, -130],
    intro: 'Four plates with a shallow well and a bare clay edge. They stack low, and the satin glaze shrugs off cutlery marks.',
    material: 'Glazed stoneware', size: 'Side 8 in, dinner 10.5 in', care: 'Dishwasher and microwave safe',
  },
  {
    name: 'Espresso Cup and Saucer', vendor: 'Kilnhouse Ceramics', category: 'Cups & Teapots', tags: ['stoneware', 'coffee'],
    dollars: 22,
    draw: espressoCup, colours: ['Forest', 'Blush', 'Chalk'], focus: [90, -270],
    intro: 'Thick walls hold the heat of a double shot, and the rounded floor keeps the crema in one piece.',
    material: 'Glazed stoneware', size: '3 oz, with a 5 in saucer', care: 'Dishwasher and microwave safe',
  },
  {
    name: 'Banded Pitcher', vendor: 'Kilnhouse Ceramics', category: 'Jugs & Glasses', tags: ['stoneware', 'dining'],
    dollars: 58,
    draw: pitcher, colours: ['Indigo', 'Terracotta'], focus: [-30, -370],
    intro: 'For water at dinner and tulips the rest of the week. The pulled lip pours cleanly, and two cream bands circle the belly.',
    material: 'Glazed stoneware', size: '48 oz, 9 in tall', care: 'Dishwasher safe',
  },
  {
    name: 'Fluted Tea Cup Pair', vendor: 'Kilnhouse Ceramics', category: 'Cups & Teapots', tags: ['stoneware', 'tea', 'gift'],
    dollars: 36,
    draw: teaCups, colours: ['Oat', 'Sage', 'Charcoal'],
    intro: 'Two cups without handles, carved with flutes that sit under the fingers. When one is cool enough to hold, the tea is ready.',
    material: 'Carved stoneware', size: '7 oz each', care: 'Dishwasher and microwave safe',
  },
]
