import { darken, LIGHT, SHADE, withTone } from './colour'
import { paint, pseudoRandom } from './paints'

// Each function gives a piece of SVG markup. A `path` is the data of a <path> element.

function opacityAttribute(opacity: number): string {
  return opacity < 1 ? ` opacity="${opacity}"` : ''
}

export function fill(path: string, colour: string, opacity = 1): string {
  return `<path d="${path}" fill="${colour}"${opacityAttribute(opacity)}/>`
}

/** Fills one path with several paints, each over the last. */
export function layers(path: string, ...colours: string[]): string {
  return colours.map(colour => fill(path, colour)).join('')
}

export function stroke(path: string, colour: string, width: number, opacity = 1): string {
  return `<path d="${path}" stroke="${colour}" stroke-width="${width}"${opacityAttribute(opacity)}/>`
}

export function ellipse(
  x: number,
  y: number,
  rx: number,
  ry: number,
  colour: string,
  opacity = 1,
): string {
  return `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${colour}"${opacityAttribute(opacity)}/>`
}

export function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  colour: string,
  opacity = 1,
): string {
  const geometry = `x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"`
  return `<rect ${geometry} fill="${colour}"${opacityAttribute(opacity)}/>`
}

/** An ellipse as path data, to stroke or to clip with. */
export function ellipsePath(x: number, y: number, rx: number, ry = rx): string {
  return `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${rx * 2} 0a${rx} ${ry} 0 1 0 ${-rx * 2} 0Z`
}

/** Moves the parts' origin to a point, and scales them. */
export function place(x: number, y: number, scale: number, ...parts: string[]): string {
  return `<g transform="translate(${x} ${y}) scale(${scale})">${parts.join('')}</g>`
}

/** Moves the parts' origin to a point, and rotates them around it. */
export function rotate(x: number, y: number, degrees: number, ...parts: string[]): string {
  return `<g transform="translate(${x} ${y}) rotate(${degrees})">${parts.join('')}</g>`
}

/** An id that follows from a path, so that drawing needs no counter. */
function clipId(path: string): string {
  let hash = 7
  for (const character of path) hash = (hash * 31 + character.charCodeAt(0)) >>> 0
  return `c${hash.toString(36)}`
}

/** Shows only what lies inside the path. */
export function clip(path: string, ...parts: string[]): string {
  const id = clipId(path)
  const definition = `<clipPath id="${id}"><path d="${path}"/></clipPath>`
  return `${definition}<g clip-path="url(#${id})">${parts.join('')}</g>`
}

export function repeat(count: number, draw: (index: number) => string): string {
  const parts = Array.from({ length: count }, (_, index) => draw(index))
  return parts.join('')
}

/** A patch of light that fades towards its edge. */
export function glow(
  x: number,
  y: number,
  rx: number,
  ry: number,
  opacity: number,
  colour = LIGHT,
): string {
  return ellipse(x, y, rx, ry, paint('haze', colour), opacity)
}

/** A patch of shade that fades towards its edge. */
export function darkPatch(x: number, y: number, rx: number, ry: number, opacity: number): string {
  return glow(x, y, rx, ry, opacity, SHADE)
}

/** The shadow on the floor under a round object. */
export function shadow(x: number, y: number, radius: number, depth = radius * 0.2): string {
  const cast = darkPatch(x + radius * 0.6, y - 2, radius * 1.75 + 30, depth * 1.5 + 14, 0.3)
  const contact = darkPatch(x + radius * 0.1, y + depth * 0.3, radius * 1.4, depth * 1.4 + 5, 0.75)
  return cast + contact
}

/** Stacked faint strokes stand in for a blur filter, which phones are slow to paint. */
export function wallShadow(path: string): string {
  const edge = repeat(6, index => `<path d="${path}" stroke-width="${index * 8}" opacity=".026"/>`)
  return `<g transform="translate(15 14)" fill="${SHADE}" stroke="${SHADE}">${edge}</g>`
}

/** A round rod along a path, such as a handle or a spout. */
export function tube(path: string, colour: string, width: number): string {
  // Gradients cannot follow a curve, so narrowing strokes do. Wide tubes need more to hide the
  // steps.
  const steps = Math.ceil(width / 4) + 1

  return repeat(steps, step => {
    const rise = step / steps
    const tone = Math.sin((rise * Math.PI) / 2) * 0.5 - 0.3
    const shift = -width * rise * 0.24
    const band = stroke(path, withTone(colour, tone), width * (1 - rise))
    return place(shift, shift, 1, band)
  })
}

/** Wood grain over a rectangle. */
export function grain(x: number, y: number, width: number, height: number, colour: string): string {
  const count = Math.ceil(width / 22)

  function wavyLines(layer: number): string {
    return repeat(count, index => {
      const bow = Math.sin(index * 0.55 + layer * 0.3) * 16
      const start = x + ((index + pseudoRandom(index + layer * 50)) * width) / count
      return `M${start} ${y}q${bow} ${height / 4} 0 ${height / 2}t${bow / 2} ${height / 2}`
    })
  }

  const dark = darken(colour, 0.5)
  const broadLines = stroke(wavyLines(0), dark, 3.5, 0.11)
  const fineLines = stroke(wavyLines(1), dark, 1.2, 0.28)
  return broadLines + fineLines
}
