import { casserole, dripper, kettle, mortar } from '../shapes/cookware'
import { boards, canisters, crock, mills } from '../shapes/pantry'
import type { ProductSpec } from '../types'

export const kitchen: ProductSpec[] = [
  {
    name: 'Cast Iron Casserole', vendor: 'Hearth & Ember', category: 'Kitchen', tags: ['cast-iron', 'cooking'],
    dollars: 165, featured: true, sizes: { '4 qt': 0, '6 qt': 40 },
    draw: casserole, colours: ['Forest', 'Terracotta', 'Chalk'],
    intro: 'For slow stews and crusty loaves. The heavy lid keeps the steam in, and the enamel needs no seasoning.',
    material: 'Enamelled cast iron, brass knob', size: '4 qt or 6 qt, oven safe to 500°F', care: 'Soak, then wash by hand',
  },
  {
    name: 'Gooseneck Kettle', vendor: 'Hearth & Ember', category: 'Kitchen', tags: ['steel', 'coffee', 'tea'],
    dollars: 78, featured: true,
    draw: kettle, colours: ['Charcoal', 'Chalk', 'Fjord'], focus: [110, -280],
    intro: 'The slender spout pours a slow, steady thread exactly where you aim it. It works on gas, electric and induction stoves.',
    material: 'Coated stainless steel, walnut', size: '32 oz', care: 'Rinse and leave open to dry',
  },
  {
    name: 'Serving Board Pair', vendor: 'Fellwood Workshop', category: 'Kitchen', tags: ['wood', 'dining', 'gift'],
    dollars: 74,
    draw: boards, colours: ['Walnut', 'Oak'], colourLabel: 'Finish',
    intro: 'A long board for bread and a round one for cheese. Each is cut from a single plank, so no two share a grain.',
    material: 'Oiled solid hardwood', size: '19 × 10 in and 10 in round', care: 'Wash by hand and oil monthly',
  },
  {
    name: 'Pour-Over Coffee Set', vendor: 'Kilnhouse Ceramics', category: 'Kitchen', tags: ['stoneware', 'glass', 'coffee'],
    dollars: 62,
    draw: dripper, colours: ['Fjord', 'Chalk', 'Terracotta'],
    intro: 'A fluted dripper on a heatproof glass server, sized for two large cups. Forty paper filters come in the box.',
    material: 'Stoneware, borosilicate glass', size: '20 oz, takes size 02 cone filters', care: 'Dishwasher safe',
  },
  {
    name: 'Salt and Pepper Mills', vendor: 'Fellwood Workshop', category: 'Kitchen', tags: ['wood', 'cooking', 'dining'],
    dollars: 66, stock: { Oak: 4 },
    draw: mills, colours: ['Walnut', 'Oak'], colourLabel: 'Finish', focus: [0, -340],
    intro: 'A turned pair with a waist that fits the hand. The brass nut sets the ceramic burrs anywhere from fine to cracked.',
    material: 'Hardwood, brass, ceramic', size: '8 in and 6.5 in tall', care: 'Wipe with a dry cloth',
  },
  {
    name: 'Utensil Crock Set', vendor: 'Kilnhouse Ceramics', category: 'Kitchen', tags: ['stoneware', 'wood', 'cooking'],
    dollars: 48, saving: 12,
    draw: crock, colours: ['Chalk', 'Sage', 'Indigo'], focus: [0, -360],
    intro: 'A weighty fluted crock with two spoons and a slotted turner. The wood is kind to enamel and nonstick pans.',
    material: 'Stoneware, oak, walnut', size: '6 in crock, 12 in utensils', care: 'Wash the utensils by hand',
  },
  {
    name: 'Pantry Canister Pair', vendor: 'Kilnhouse Ceramics', category: 'Kitchen', tags: ['stoneware', 'oak', 'storage'],
    dollars: 56,
    draw: canisters, colours: ['Ochre', 'Chalk', 'Fjord'], focus: [10, -310],
    intro: 'The tall one holds a bag of coffee beans and the short one a season of tea. A silicone ring under each oak lid seals out the air.',
    material: 'Stoneware, oak, silicone', size: '40 oz and 22 oz', care: 'Wipe the lids, machine wash the jars',
  },
  {
    name: 'Granite Mortar and Pestle', vendor: 'Hearth & Ember', category: 'Kitchen', tags: ['stone', 'cooking'],
    dollars: 46, stock: { '': 0 },
    draw: mortar, colours: ['Granite'], focus: [90, -310],
    intro: 'Honed outside and left rough within, so spices break down in a few turns. At five pounds it stays still while you work.',
    material: 'Granite, oak pestle', size: '6 in wide, holds 2 cups', care: 'Rinse without soap',
  },
]
