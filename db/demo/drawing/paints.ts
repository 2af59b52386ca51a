import { darken, lighten, withTone } from './colour'

// A paint is an SVG gradient or pattern, made for one colour.

/** Offset in percent, tone from -1 (shade) to 1 (light), and opacity. */
type Stop = [offset: number, tone: number, opacity?: number]

/** Gives the markup that defines a paint under an id. */
type PaintDefinition = (id: string, colour: string) => string

const HEX_DIGITS = 6

function stopElement(colour: string, [offset, tone, opacity]: Stop): string {
  const opacityAttribute = opacity === undefined ? '' : ` stop-opacity="${opacity}"`
  return `<stop offset="${offset}%" stop-color="${withTone(colour, tone)}"${opacityAttribute}/>`
}

function gradient(kind: 'linear' | 'radial', geometry: string, stops: Stop[]): PaintDefinition {
  return (id, colour) => {
    const elements = stops.map(stop => stopElement(colour, stop))
    return `<${kind}Gradient id="${id}" ${geometry}>${elements.join('')}</${kind}Gradient>`
  }
}

function horizontal(...stops: Stop[]): PaintDefinition {
  return gradient('linear', 'x2="1"', stops)
}

function vertical(...stops: Stop[]): PaintDefinition {
  return gradient('linear', 'x2="0" y2="1"', stops)
}

function pattern(width: number, height: number, draw: (colour: string) => string): PaintDefinition {
  const geometry = `width="${width}" height="${height}" patternUnits="userSpaceOnUse"`
  return (id, colour) => `<pattern id="${id}" ${geometry}>${draw(colour)}</pattern>`
}

/** A number from 0 to 1 that looks random, and is always the same for one seed. */
export function pseudoRandom(seed: number): number {
  return Math.abs(Math.sin(seed * 127.1 + 3.7) * 43758.5453) % 1
}

/** Each further layer has fewer dots, in other places. */
function dotsPath(layer: number): string {
  const coordinate = (seed: number) => Math.round(2 + pseudoRandom(seed + layer * 97) * 126)
  const dot = (index: number) => `M${coordinate(index)} ${coordinate(index + 41.5)}h.3`
  const dots = Array.from({ length: 34 - layer * 14 }, (_, index) => dot(index))
  return dots.join('')
}

function flecks(colour: string): string {
  const dotSizes = [1.3, 2, 3.2]
  const layers = dotSizes.map((size, layer) => {
    const style = `stroke="${colour}" stroke-width="${size}" stroke-linecap="round" opacity=".42"`
    return `<path d="${dotsPath(layer)}" ${style}/>`
  })
  return layers.join('')
}

function threads(
  colour: string,
  darkPath: string,
  lightPath: string,
  width: number,
  opacity: number,
): string {
  const dark = `<path d="${darkPath}" stroke="${darken(colour, 0.55)}"/>`
  const light = `<path d="${lightPath}" stroke="${lighten(colour, 0.55)}"/>`
  return `<g fill="none" stroke-width="${width}" opacity="${opacity}">${dark}${light}</g>`
}

// Every paint is lit from the upper left, so the pictures read as one shoot.
const PAINTS = {
  round: horizontal(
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
  hollow: horizontal([0, -0.48], [35, -0.26], [75, 0.04], [100, -0.06]),
  flat: gradient('linear', 'x2="1" y2="1"', [
    [0, 0.16],
    [50, 0],
    [100, -0.18],
  ]),
  roll: vertical([0, 0.04], [22, 0.17], [55, -0.02], [85, -0.24], [100, -0.42]),
  metal: horizontal(
    [0, -0.35],
    [14, 0.15],
    [27, 0.68],
    [42, 0.05],
    [68, -0.48],
    [86, -0.08],
    [100, -0.4],
  ),
  glass: horizontal(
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
  sink: vertical([0, 0, 0], [55, 0, 0.08], [82, 0, 0.4], [100, 0, 1]),
  fade: vertical([0, 0, 0], [14, 0, 1], [55, 0, 0.5], [100, 0, 0]),
  side: horizontal([0, 0, 0.3], [14, 0, 0], [50, 0, 0.08], [85, 0, 0.55], [100, 0, 1]),
  speckle: pattern(130, 130, flecks),
  weave: pattern(18, 18, colour =>
    threads(
      colour,
      'M0 2h18M0 7h12M5 11h13M0 16h18M3 0v18M12 4v14',
      'M0 4h15M0 13h18M7 0v18M16 0v12',
      0.9,
      0.15,
    ),
  ),
  twill: pattern(20, 10, colour =>
    threads(colour, 'M0 0l10 9 10-9', 'M0 5l5 5M5 0l5 4 5-4M15 10l5-5', 1.6, 0.26),
  ),
  waffle: pattern(14, 14, colour => threads(colour, 'M3 12V3h9', 'M0 13h13V0', 2.4, 0.3)),
}

/** A reference to a paint, to use wherever a colour goes. */
export function paint(kind: keyof typeof PAINTS, colour: string): string {
  return `url(#${kind}-${colour.slice(1)})`
}

/**
 * Reading the ids back out of the markup keeps drawings plain strings and ships only the paints
 * they use.
 */
export function paintsUsedBy(markup: string): string {
  const definitions: string[] = []
  for (const [kind, define] of Object.entries(PAINTS)) {
    const paintId = new RegExp(`(?<=#)${kind}-[0-9a-f]{${HEX_DIGITS}}`, 'g')
    for (const id of new Set(markup.match(paintId))) {
      const colour = `#${id.slice(-HEX_DIGITS)}`
      definitions.push(define(id, colour))
    }
  }
  return definitions.join('')
}
