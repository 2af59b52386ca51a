import { darken, LIGHT, lighten, SHADE } from './colour'
import { paint, scatter } from './paints'

const alpha = (opacity: number) => (opacity < 1 ? ` opacity="${opacity}"` : '')

export const fill = (d: string, colour: string, opacity = 1) =>
  `<path d="${d}" fill="${colour}"${alpha(opacity)}/>`

export const layers = (d: string, ...colours: string[]) =>
  colours.map(colour => fill(d, colour)).join('')

export function line(d: string, colour: string, width: number, opacity = 1): string {
  return `<path d="${d}" stroke="${colour}" stroke-width="${width}"${alpha(opacity)}/>`
}

export function oval(
  x: number,
  y: number,
  rx: number,
  ry: number,
  colour: string,
  opacity = 1,
): string {
  return `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${colour}"${alpha(opacity)}/>`
}

export function box(
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  colour: string,
  opacity = 1,
): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${colour}"${alpha(opacity)}/>`
}

export const ring = (x: number, y: number, rx: number, ry = rx) =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${rx * 2} 0a${rx} ${ry} 0 1 0 ${-rx * 2} 0Z`

export const place = (x: number, y: number, scale: number, ...parts: string[]) =>
  `<g transform="translate(${x} ${y}) scale(${scale})">${parts.join('')}</g>`

export const turn = (x: number, y: number, degrees: number, ...parts: string[]) =>
  `<g transform="translate(${x} ${y}) rotate(${degrees})">${parts.join('')}</g>`

export function clip(d: string, ...parts: string[]): string {
  const id = `c${[...d].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) >>> 0, 7).toString(36)}`
  return `<clipPath id="${id}"><path d="${d}"/></clipPath><g clip-path="url(#${id})">${parts.join('')}</g>`
}

export const repeat = (count: number, draw: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => draw(index)).join('')

export const glow = (
  x: number,
  y: number,
  rx: number,
  ry: number,
  opacity: number,
  colour = LIGHT,
) => oval(x, y, rx, ry, paint('haze', colour), opacity)

export const dusk = (x: number, y: number, rx: number, ry: number, opacity: number) =>
  glow(x, y, rx, ry, opacity, SHADE)

export function shadow(x: number, y: number, radius: number, depth = radius * 0.2): string {
  return (
    dusk(x + radius * 0.6, y - 2, radius * 1.75 + 30, depth * 1.5 + 14, 0.3) +
    dusk(x + radius * 0.1, y + depth * 0.3, radius * 1.4, depth * 1.4 + 5, 0.75)
  )
}

/** Stacked faint strokes stand in for a blur filter, which phones are slow to paint. */
export function wallShadow(d: string): string {
  const edge = repeat(6, i => `<path d="${d}" stroke-width="${i * 8}" opacity=".026"/>`)
  return `<g transform="translate(15 14)" fill="${SHADE}" stroke="${SHADE}">${edge}</g>`
}

export function tube(d: string, colour: string, width: number): string {
  // Gradients cannot follow a curve, so narrowing strokes do; wide tubes need more of them to hide the steps.
  const steps = Math.ceil(width / 4) + 1
  return repeat(steps, i => {
    const rise = i / steps
    const tone = Math.sin((rise * Math.PI) / 2) * 0.5 - 0.3
    const shift = -width * rise * 0.24
    return place(
      shift,
      shift,
      1,
      line(d, tone < 0 ? darken(colour, -tone) : lighten(colour, tone), width * (1 - rise)),
    )
  })
}

export function grain(x: number, y: number, width: number, height: number, colour: string): string {
  const count = Math.ceil(width / 22)
  return repeat(2, layer =>
    line(
      repeat(count, i => {
        const bow = Math.sin(i * 0.55 + layer * 0.3) * 16
        const start = x + ((i + scatter(i + layer * 50)) * width) / count
        return `M${start} ${y}q${bow} ${height / 4} 0 ${height / 2}t${bow / 2} ${height / 2}`
      }),
      darken(colour, 0.5),
      layer ? 1.2 : 3.5,
      layer ? 0.28 : 0.11,
    ),
  )
}
