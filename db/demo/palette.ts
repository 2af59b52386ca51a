const LINEN = '#e6ded1'
const MIST = '#d9dfe0'
const LICHEN = '#dadfd2'
const SHELL = '#ead9cf'

/** Pale colours get a deeper backdrop, so their outline survives at thumbnail size. */
export const palette = {
  Chalk: { colour: '#ece5d6', backdrop: '#c3cbc2' },
  Oat: { colour: '#d4c1a0', backdrop: '#cfd6d8' },
  Sage: { colour: '#8fa288', backdrop: LINEN },
  Forest: { colour: '#3f5d4b', backdrop: LICHEN },
  Terracotta: { colour: '#bf6a47', backdrop: SHELL },
  Ochre: { colour: '#d19d3e', backdrop: '#e9e0cb' },
  Indigo: { colour: '#3c5275', backdrop: MIST },
  Fjord: { colour: '#7c9bab', backdrop: LINEN },
  Blush: { colour: '#d9a594', backdrop: '#e5dcd6' },
  Charcoal: { colour: '#434547', backdrop: '#dedad3' },
  Granite: { colour: '#94948f', backdrop: SHELL },
  Amber: { colour: '#c9822b', backdrop: LINEN },
  Smoke: { colour: '#777f84', backdrop: MIST },
  Seaglass: { colour: '#69a597', backdrop: '#dfe4de' },
  Oak: { colour: '#cfa56f', backdrop: LICHEN },
  Walnut: { colour: '#7f5638', backdrop: LINEN },
  Brass: { colour: '#c39f55', backdrop: '#bcc6c4' },
  Paper: { colour: '#f2d9a8', backdrop: '#c9bbab' },
}

export type ColourName = keyof typeof palette
