export function mix(from: string, to: string, amount: number): string {
  const channel = (hex: string, at: number) => Number.parseInt(hex.slice(at, at + 2), 16)
  const blend = (at: number) =>
    Math.round(channel(from, at) * (1 - amount) + channel(to, at) * amount)
  return `#${[1, 3, 5].map(at => blend(at).toString(16).padStart(2, '0')).join('')}`
}

// Warm ends, because pure black and white turn glazes grey.
export const SHADE = '#21160f'
export const LIGHT = '#fffcf4'

export const lighten = (colour: string, amount: number) => mix(colour, LIGHT, amount)
export const darken = (colour: string, amount: number) => mix(colour, SHADE, amount)

export const OAK = '#cfa56f'
export const WALNUT = '#7a5236'
export const BRASS = '#c39f55'
export const CLAY = '#d3b896'
export const CREAM = '#f0e8d8'
export const IRON = '#37383a'
