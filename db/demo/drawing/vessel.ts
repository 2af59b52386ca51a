import { darken, LIGHT, lighten, SHADE } from './colour'
import { paint } from './paints'
import { clip, ellipse, ellipsePath, fill, repeat, stroke } from './svg'

// Round objects such as cups and vases, centred on x = 0 and seen from a little above.

type Point = [radius: number, y: number]

/** The right half of an object's outline, from rim to foot. */
type Profile = [Point, Point, ...Point[]]

// How open a horizontal circle looks from the camera's height.
const TILT = 0.2

/** A Bézier control point: `length` away from `point`, in the direction from `start` to `end`. */
function controlPoint(point: Point, start: Point, end: Point, length: number): string {
  const dx = end[0] - start[0]
  const dy = end[1] - start[1]
  const scale = length / Math.hypot(dx, dy)
  return `${point[0] + dx * scale} ${point[1] + dy * scale}`
}

/** A smooth curve through the points, for a path that is already at the first. */
function curve(points: Point[]): string {
  const segments = points.map((to, index) => {
    const from = points[index - 1]
    if (!from) return ''

    const before = points[index - 2] ?? from
    const after = points[index + 1] ?? to
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]) / 3
    const leaving = controlPoint(from, before, to, length)
    const arriving = controlPoint(to, after, from, length)
    return `C${leaving} ${arriving} ${to[0]} ${to[1]}`
  })
  return segments.join('')
}

/** The path around a whole object. */
export function outline(profile: Profile): string {
  const [rim, top] = profile[0]
  const [foot, bottom] = profile.at(-1) ?? profile[0]
  const leftSide = profile.map(([radius, y]): Point => [-radius, y]).reverse()

  const footArc = `A${foot} ${foot * TILT} 0 0 1 ${-foot} ${bottom}`
  const rimArc = `A${rim} ${rim * TILT} 0 0 1 ${rim} ${top}`
  return `M${rim} ${top}${curve(profile)}${footArc}${curve(leftSide)}${rimArc}Z`
}

/** The path of the near half of a horizontal circle. */
export function frontArc(radius: number, y: number): string {
  return `M${-radius} ${y}a${radius} ${radius * TILT} 0 0 0 ${radius * 2} 0`
}

/** A filled horizontal circle. */
export function disc(radius: number, y: number, colour: string, opacity = 1): string {
  return ellipse(0, y, radius, radius * TILT, colour, opacity)
}

/** Colours everything below a height, as where a glaze ends. */
export function lowerBand(radius: number, y: number, colour: string): string {
  return fill(`${frontArc(radius, y)}V80H${-radius}Z`, paint('round', colour))
}

/** A rim, and the hollow inside it. */
export function opening(radius: number, y: number, colour: string, wall = 7): string {
  const rim = disc(radius, y, lighten(colour, 0.3))
  const hollow = ellipse(0, y, radius - wall, radius * TILT - wall * 0.55, paint('hollow', colour))
  return rim + hollow
}

/** A solid object. The `surface` parts decorate it, and are cut to its outline. */
export function body(
  profile: Profile,
  colour: string,
  kind: 'round' | 'ball' | 'metal',
  ...surface: string[]
): string {
  const path = outline(profile)
  const base = fill(path, paint(kind, colour))
  const decoration = surface.length > 0 ? clip(path, ...surface) : ''
  const shading = fill(path, paint('sink', SHADE), 0.2)
  return base + decoration + shading
}

/** Flecks over the whole picture, to pass to `body` as a surface. */
export function speckle(colour: string): string {
  return fill('M-300-600H300V90H-300Z', paint('speckle', darken(colour, 0.7)))
}

export function cylinder(
  radius: number,
  top: number,
  bottom: number,
  colour: string,
  ...surface: string[]
): string {
  const profile: Profile = [
    [radius, top],
    [radius, bottom],
  ]
  const side = body(profile, colour, 'round', ...surface)
  const lid = disc(radius, top, paint('flat', lighten(colour, 0.14)))
  return side + lid
}

function pointOnCircle([radius, y]: Point, angle: number): string {
  return `${radius * Math.cos(angle)} ${y + radius * TILT * Math.sin(angle)}`
}

/** Grooves from rim to foot. */
export function flutes(
  count: number,
  rim: Point,
  foot: Point,
  colour: string,
  width: number,
): string {
  function ribs(phase: number): string {
    return repeat(count, index => {
      const angle = (Math.PI * (index + phase)) / count
      return `M${pointOnCircle(rim, angle)} ${pointOnCircle(foot, angle)}`
    })
  }

  const shadedSides = stroke(ribs(0.3), darken(colour, 0.5), width, 0.24)
  const litSides = stroke(ribs(0.7), lighten(colour, 0.7), width, 0.26)
  return shadedSides + litSides
}

function narrowedOutline([first, second, ...rest]: Profile, share: number): string {
  const narrow = ([radius, y]: Point): Point => [radius * share, y]
  return outline([narrow(first), narrow(second), ...rest.map(narrow)])
}

/** A see-through object, with its `contents` inside. */
export function glass(profile: Profile, colour: string, ...contents: string[]): string {
  const path = outline(profile)
  const [rim, top] = profile[0]
  const [foot, bottom] = profile.at(-1) ?? profile[0]

  const inside = clip(path, disc(foot, bottom - 8, colour, 0.55), ...contents)
  const wall = fill(path, paint('glass', colour))

  const band = narrowedOutline(profile, 0.8) + narrowedOutline(profile, 0.66)
  const leftHalf = `M-300 ${top + rim * 0.3}H0V${bottom - 12}H-300Z`
  const reflection = clip(
    leftHalf,
    `<path d="${band}" fill-rule="evenodd" fill="${paint('fade', LIGHT)}" opacity=".75"/>`,
  )

  const edges =
    stroke(path, darken(colour, 0.3), 2, 0.5) +
    stroke(frontArc(foot - 5, bottom - 10), LIGHT, 3, 0.5) +
    stroke(ellipsePath(0, top, rim, rim * TILT), darken(colour, 0.15), 5, 0.6) +
    stroke(ellipsePath(0, top - 1, rim - 1, rim * TILT), LIGHT, 2, 0.8)

  return inside + wall + reflection + edges
}
