import { darken, LIGHT, lighten, SHADE } from './colour'
import { clip, fill, line, oval, repeat, ring } from './svg'
import { paint } from './paints'

type Point = [radius: number, y: number]

/** Half a turned form, from rim to foot. */
type Profile = [Point, Point, ...Point[]]

// How open a horizontal circle looks from the camera's height.
const TILT = 0.2

function curve(points: Point[]): string {
  return points
    .map((to, i) => {
      const from = points[i - 1]
      if (!from) return ''
      const before = points[i - 2] ?? from
      const after = points[i + 1] ?? to
      const reach = Math.hypot(to[0] - from[0], to[1] - from[1]) / 3
      const handle = (at: Point, a: Point, b: Point) => {
        const scale = reach / Math.hypot(b[0] - a[0], b[1] - a[1])
        return `${at[0] + (b[0] - a[0]) * scale} ${at[1] + (b[1] - a[1]) * scale}`
      }
      return `C${handle(from, before, to)} ${handle(to, after, from)} ${to[0]} ${to[1]}`
    })
    .join('')
}

export function outline(profile: Profile): string {
  const [rim, top] = profile[0]
  const [foot, bottom] = profile.at(-1) ?? profile[0]
  const left = profile.map(([radius, y]): Point => [-radius, y]).reverse()
  return `M${rim} ${top}${curve(profile)}A${foot} ${foot * TILT} 0 0 1 ${-foot} ${bottom}${curve(left)}A${rim} ${rim * TILT} 0 0 1 ${rim} ${top}Z`
}

export const hoop = (radius: number, y: number) =>
  `M${-radius} ${y}a${radius} ${radius * TILT} 0 0 0 ${radius * 2} 0`

export const disc = (radius: number, y: number, colour: string, opacity = 1) =>
  oval(0, y, radius, radius * TILT, colour, opacity)

export const dip = (radius: number, y: number, colour: string) =>
  fill(`${hoop(radius, y)}V80H${-radius}Z`, paint('round', colour))

export function mouth(radius: number, y: number, colour: string, wall = 7): string {
  const inner = radius - wall
  return (
    disc(radius, y, lighten(colour, 0.3)) +
    oval(0, y, inner, radius * TILT - wall * 0.55, paint('hollow', colour))
  )
}

export function body(
  profile: Profile,
  colour: string,
  kind: 'round' | 'ball' | 'metal',
  ...surface: string[]
): string {
  const d = outline(profile)
  return (
    fill(d, paint(kind, colour)) +
    (surface.length ? clip(d, ...surface) : '') +
    fill(d, paint('sink', SHADE), 0.2)
  )
}

export const speckle = (colour: string) =>
  fill('M-300-600H300V90H-300Z', paint('speckle', darken(colour, 0.7)))

export function drum(
  radius: number,
  top: number,
  bottom: number,
  colour: string,
  ...surface: string[]
): string {
  return (
    body(
      [
        [radius, top],
        [radius, bottom],
      ],
      colour,
      'round',
      ...surface,
    ) + disc(radius, top, paint('flat', lighten(colour, 0.14)))
  )
}

export function flutes(
  count: number,
  rim: Point,
  foot: Point,
  colour: string,
  width: number,
): string {
  const ribs = (phase: number) =>
    repeat(count, i => {
      const angle = (Math.PI * (i + phase)) / count
      const at = ([radius, y]: Point) =>
        `${radius * Math.cos(angle)} ${y + radius * TILT * Math.sin(angle)}`
      return `M${at(rim)} ${at(foot)}`
    })
  return (
    line(ribs(0.3), darken(colour, 0.5), width, 0.24) +
    line(ribs(0.7), lighten(colour, 0.7), width, 0.26)
  )
}

export function glass(profile: Profile, colour: string, ...contents: string[]): string {
  const d = outline(profile)
  const [rim, top] = profile[0]
  const [foot, bottom] = profile.at(-1) ?? profile[0]
  const narrowed = (share: number) => {
    const narrow = ([radius, y]: Point): Point => [radius * share, y]
    const [first, second, ...rest] = profile
    return outline([narrow(first), narrow(second), ...rest.map(narrow)])
  }
  return (
    clip(d, disc(foot, bottom - 8, colour, 0.55), ...contents) +
    fill(d, paint('glass', colour)) +
    clip(
      `M-300 ${top + rim * 0.3}H0V${bottom - 12}H-300Z`,
      `<path d="${narrowed(0.8)}${narrowed(0.66)}" fill-rule="evenodd" fill="${paint('fade', LIGHT)}" opacity=".75"/>`,
    ) +
    line(d, darken(colour, 0.3), 2, 0.5) +
    line(hoop(foot - 5, bottom - 10), LIGHT, 3, 0.5) +
    line(ring(0, top, rim, rim * TILT), darken(colour, 0.15), 5, 0.6) +
    line(ring(0, top - 1, rim - 1, rim * TILT), LIGHT, 2, 0.8)
  )
}
