import { BRASS, CREAM, darken, LIGHT, lighten, OAK, SHADE } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipse,
  ellipsePath,
  fill,
  grain,
  place,
  repeat,
  rotate,
  shadow,
  stroke,
  tube,
  wallShadow,
} from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, disc, flutes, frontArc, opening } from '../drawing/vessel'

const LEATHER = '#96643c'

export function clock(colour: string): string {
  return place(
    0,
    -256,
    1.04,
    wallShadow(ellipsePath(0, 0, 240)),
    ellipse(0, 0, 240, 240, paint('flat', OAK)),
    stroke(ellipsePath(0, 0, 232), darken(OAK, 0.4), 1.5, 0.3),
    ellipse(0, 0, 220, 220, darken(colour, 0.35)),
    clip(ellipsePath(0, 0, 220), ellipse(7, 8, 219, 219, paint('flat', colour))),
    repeat(12, i =>
      rotate(0, 0, i * 30, stroke(`M0-194v${i % 3 ? 16 : 32}`, LIGHT, i % 3 ? 4 : 7, 0.9)),
    ),
    place(6, 8, 1, stroke('M-98-66L0 0L146-96', SHADE, 12, 0.18)),
    stroke('M16 11L-98-66', LIGHT, 14),
    stroke('M-20 13L146-96', LIGHT, 9),
    stroke('M10-36L-46 168', BRASS, 3),
    ellipse(0, 0, 13, 13, paint('ball', BRASS)),
  )
}

export function mirror(colour: string): string {
  return place(
    0,
    -196,
    1,
    wallShadow(ellipsePath(0, 0, 212)),
    stroke('M-176-120L0-336L176-120', LEATHER, 14),
    darkPatch(8, -326, 30, 30, 0.4),
    ellipse(0, -334, 19, 19, paint('ball', colour)),
    ellipse(0, 0, 214, 214, paint('flat', colour)),
    ellipse(0, 0, 199, 199, darken(colour, 0.4)),
    ellipse(1, 1, 196, 196, paint('flat', '#c9d4d5')),
    clip(
      ellipsePath(1, 1, 196),
      fill('M-200 110L200 70V200H-200Z', '#b5aa98', 0.55),
      fill('M-130-150L10-134V30L-130 44Z', LIGHT, 0.7),
      stroke('M-58-142V37M-130-54L10-52', '#c9d4d5', 7),
      fill('M130-200h60L-60 200h-60Z', LIGHT, 0.2),
      fill('M206-200h14L-30 200h-14Z', LIGHT, 0.2),
    ),
  )
}

export function stool(colour: string): string {
  const leg = (top: number, foot: number, y: number, wood: string) => {
    const path = `M${top - 25} -400h50L${foot + 16} ${y}q-16 9-32 0Z`
    return (
      darkPatch(foot + 10, y + 3, 48, 12, 0.65) +
      tube(`M${top} -400L${foot} ${y - 14}`, wood, 38) +
      clip(path, darkPatch(top, -384, 70, 70, 0.5))
    )
  }
  return (
    darkPatch(50, -14, 300, 56, 0.26) +
    leg(0, 6, -56, darken(colour, 0.14)) +
    tube('M0-164L4-196', colour, 20) +
    tube('M-142-160H142', colour, 22) +
    leg(-104, -170, 16, colour) +
    leg(104, 170, 16, colour) +
    body(
      [
        [196, -452],
        [196, -424],
        [176, -402],
      ],
      colour,
      'round',
      stroke(frontArc(196, -438) + frontArc(196, -426), darken(colour, 0.5), 1.4, 0.3),
    ) +
    disc(196, -452, paint('flat', lighten(colour, 0.18))) +
    clip(ellipsePath(0, -452, 196, 39), rotate(0, -452, 86, grain(-56, -200, 112, 400, colour)))
  )
}

export function sideTable(colour: string): string {
  return (
    shadow(0, 0, 136) +
    body(
      [
        [78, -350],
        [136, 0],
      ],
      colour,
      'round',
      flutes(17, [78, -350], [136, 0], colour, 5),
      darkPatch(10, -310, 170, 70, 0.6),
    ) +
    cylinder(238, -380, -358, colour) +
    darkPatch(-20, -378, 130, 20, 0.35) +
    place(
      -44,
      -380,
      1,
      fill('M-90-20H70V2H-90Z', paint('roll', CREAM)),
      stroke('M70-21H-90V2H70', '#5c6f70', 5),
      fill('M-70-42H60V-24H-70Z', paint('roll', CREAM)),
      stroke('M60-43H-70V-25H60', '#b9795a', 4),
    ) +
    place(
      110,
      -380,
      1,
      darkPatch(12, 2, 56, 10, 0.5),
      body(
        [
          [14, -116],
          [16, -92],
          [44, -52],
          [28, 0],
        ],
        CREAM,
        'ball',
      ),
      opening(14, -116, CREAM, 3),
    )
  )
}

export function basket(colour: string): string {
  const coils = (from: number, count: number) =>
    repeat(count, i => frontArc(226 - (from + i) * 1.6, -340 + (from + i) * 22))
  const course = (path: string, shade: string) =>
    stroke(path, shade, 18) + place(0, -3, 1, stroke(path, lighten(shade, 0.25), 6, 0.7))
  const straw = '#cdb07a'
  return place(
    0,
    -24,
    1,
    shadow(0, 0, 184),
    opening(218, -340, darken(straw, 0.1), 12),
    clip(
      ellipsePath(0, -340, 206, 37),
      stroke(
        repeat(4, i => `M-210 ${-326 + i * 17}a210 40 0 0 1 420 0`),
        SHADE,
        3,
        0.25,
      ),
    ),
    clip(
      `${frontArc(218, -346)}C232-200 216-70 180 0A180 36 0 0 1-180 0C-216-70-232-200-218-346Z`,
      fill('M-240-350H240V50H-240Z', darken(straw, 0.5)),
      course(coils(0, 9), straw),
      course(coils(9, 8), colour),
      `<g stroke-dasharray="3 17" stroke-linecap="butt">${stroke(coils(0, 17), SHADE, 18, 0.26)}</g>`,
      fill('M-226-350H226V50H-226Z', paint('side', SHADE), 0.5),
    ),
    tube(frontArc(214, -342), straw, 16),
    tube('M-72-256C-84-450 84-450 72-256', LEATHER, 20),
    ellipse(-72, -264, 6, 6, paint('ball', BRASS)),
    ellipse(72, -264, 6, 6, paint('ball', BRASS)),
  )
}
