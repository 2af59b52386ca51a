import { darken, lighten } from './colour'

/** Offset in percent, tone from -1 (shade) to 1 (light), and opacity. */
type Stop = [offset: number, tone: number, opacity?: number]

const stops = (colour: string, list: Stop[]) =>
  list
    .map(([offset, tone, opacity]) => {
      const shade = tone < 0 ? darken(colour, -tone) : lighten(colour, tone)
      return `<stop offset="${offset}%" stop-color="${shade}"${opacity === undefined ? '' : ` stop-opacity="${opacity}"`}/>`
    })
    .join('')

const gradient = (tag: string, geometry: string, list: Stop[]) => (id: string, colour: string) =>
  `<${tag}Gradient id="${id}" ${geometry}>${stops(colour, list)}</${tag}Gradient>`
const across = (...list: Stop[]) => gradient('linear', 'x2="1"', list)
const down = (...list: Stop[]) => gradient('linear', 'x2="0" y2="1"', list)
const tile =
  (width: number, height: number, draw: (colour: string) => string) =>
  (id: string, colour: string) =>
    `<pattern id="${id}" width="${width}" height="${height}" patternUnits="userSpaceOnUse">${draw(colour)}</pattern>`

export function scatter(seed: number): number {
  return Math.abs(Math.sin(seed * 127.1 + 3.7) * 43758.5453) % 1
}

const flecks = (colour: string) =>
  [1.3, 2, 3.2]
    .map((size, layer) => {
      const at = (seed: number) => Math.round(2 + scatter(seed + layer * 97) * 126)
      const dots = Array.from(
        { length: 34 - layer * 14 },
        (_, i) => `M${at(i)} ${at(i + 41.5)}h.3`,
      ).join('')
      return `<path d="${dots}" stroke="${colour}" stroke-width="${size}" stroke-linecap="round" opacity=".42"/>`
    })
    .join('')

const threads = (colour: string, dark: string, light: string, width: number, opacity: number) =>
  `<g fill="none" stroke-width="${width}" opacity="${opacity}"><path d="${dark}" stroke="${darken(colour, 0.55)}"/><path d="${light}" stroke="${lighten(colour, 0.55)}"/></g>`

// Every paint is lit from the upper left, so the pictures read as one shoot.
const paints = {
  round: across(
    [0, -0.1],
    [9, 0.08],
    [25, 0.22],
    [45, 0.04],
    [70, -0.18],
    [90, -0.36],
    [100, -0.27],
  ),
  ball: gradient('radial', 'cx=".34" cy=".3" r=".8"', [
    [0, 0.3],
    [30, 0.08],
    [62, -0.16],
    [88, -0.38],
    [100, -0.36],
  ]),
  plump: gradient('radial', 'cx=".42" cy=".38" r=".72"', [
    [0, 0.18],
    [45, 0.02],
    [78, -0.17],
    [100, -0.34],
  ]),
  hollow: across([0, -0.48], [35, -0.26], [75, 0.04], [100, -0.06]),
  flat: gradient('linear', 'x2="1" y2="1"', [
    [0, 0.16],
    [50, 0],
    [100, -0.18],
  ]),
  roll: down([0, 0.04], [22, 0.17], [55, -0.02], [85, -0.24], [100, -0.42]),
  metal: across(
    [0, -0.35],
    [14, 0.15],
    [27, 0.68],
    [42, 0.05],
    [68, -0.48],
    [86, -0.08],
    [100, -0.4],
  ),
  glass: across(
    [0, -0.25, 0.85],
    [6, 0, 0.55],
    [28, 0.3, 0.28],
    [65, 0.1, 0.36],
    [92, -0.1, 0.62],
    [100, -0.35, 0.88],
  ),
  lit: gradient('radial', 'cx=".48" cy=".56" r=".62"', [
    [0, 1],
    [35, 0.75],
    [72, 0.15],
    [100, -0.12],
  ]),
  haze: gradient('radial', 'r=".5"', [
    [0, 0, 1],
    [25, 0, 0.8],
    [55, 0, 0.33],
    [80, 0, 0.07],
    [100, 0, 0],
  ]),
  sink: down([0, 0, 0], [55, 0, 0.08], [82, 0, 0.4], [100, 0, 1]),
  fade: down([0, 0, 0], [14, 0, 1], [55, 0, 0.5], [100, 0, 0]),
  side: across([0, 0, 0.3], [14, 0, 0], [50, 0, 0.08], [85, 0, 0.55], [100, 0, 1]),
  speckle: tile(130, 130, flecks),
  weave: tile(18, 18, colour =>
    threads(
      colour,
      'M0 2h18M0 7h12M5 11h13M0 16h18M3 0v18M12 4v14',
      'M0 4h15M0 13h18M7 0v18M16 0v12',
      0.9,
      0.15,
    ),
  ),
  twill: tile(20, 10, colour =>
    threads(colour, 'M0 0l10 9 10-9', 'M0 5l5 5M5 0l5 4 5-4M15 10l5-5', 1.6, 0.26),
  ),
  waffle: tile(14, 14, colour => threads(colour, 'M3 12V3h9', 'M0 13h13V0', 2.4, 0.3)),
}

export function paint(kind: keyof typeof paints, colour: string): string {
  return `url(#${kind}-${colour.slice(1)})`
}

/** Reading the ids back out of the markup keeps drawings plain strings and ships only the paints they use. */
export function paintsUsedBy(markup: string): string {
  return Object.entries(paints)
    .flatMap(([kind, define]) => {
      const ids = new Set(markup.match(new RegExp(`(?<=#)${kind}-[0-9a-f]{6}`, 'g')))
      return [...ids].map(id => define(id, `#${id.slice(-6)}`))
    })
    .join('')
}
