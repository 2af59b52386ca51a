// Warm ends, because pure black and white turn glazes grey.
export const SHADE = '#21160f'
export const LIGHT = '#fffcf4'

export const OAK = '#cfa56f'
export const WALNUT = '#7a5236'
export const BRASS = '#c39f55'
export const CLAY = '#d3b896'
export const CREAM = '#f0e8d8'
export const IRON = '#37383a'

/** Where red, green and blue start in "#rrggbb". */
const CHANNEL_STARTS = [1, 3, 5]

function channelAt(colour: string, start: number): number {
  return Number.parseInt(colour.slice(start, start + 2), 16)
}

/** A colour between two others: `from` at an amount of 0, and `to` at 1. */
export function mix(from: string, to: string, amount: number): string {
  const channels = CHANNEL_STARTS.map(start => {
    const mixed = channelAt(from, start) * (1 - amount) + channelAt(to, start) * amount
    return Math.round(mixed).toString(16).padStart(2, '0')
  })
  return `#${channels.join('')}`
}

export function lighten(colour: string, amount: number): string {
  return mix(colour, LIGHT, amount)
}

export function darken(colour: string, amount: number): string {
  return mix(colour, SHADE, amount)
}

/** A colour at a tone from -1 (shade) to 1 (light). */
export function withTone(colour: string, tone: number): string {
  return tone < 0 ? darken(colour, -tone) : lighten(colour, tone)
}
