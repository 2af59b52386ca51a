import { BRASS, CLAY, darken, lighten, mix, OAK, WALNUT } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipse,
  fill,
  glow,
  grain,
  place,
  rotate,
  shadow,
  stroke,
  wallShadow,
} from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, flutes, frontArc, lowerBand, opening, speckle } from '../drawing/vessel'

export function boards(colour: string): string {
  const board = (path: string, wood: string, hole: number) =>
    wallShadow(path) +
    place(8, 2, 1, fill(path, darken(wood, 0.38))) +
    fill(path, paint('flat', wood)) +
    clip(
      path,
      grain(-180, -540, 360, 540, wood),
      glow(-50, -200, 60, 300, 0.16),
      stroke(path, lighten(wood, 0.4), 6, 0.4),
    ) +
    ellipse(0, hole, 13, 13, darken(wood, 0.5)) +
    ellipse(2, hole + 1, 10, 11, '#c9c0b2')
  return (
    shadow(0, -14, 200, 14) +
    place(
      -88,
      -18,
      1,
      board(
        'M-110 0Q-146 0-146-36V-320Q-146-368-90-374Q-32-380-32-420V-490A32 32 0 0 1 32-490V-420Q32-380 90-374Q146-368 146-320V-36Q146 0 110 0Z',
        colour,
        -486,
      ),
    ) +
    shadow(110, 12, 90, 10) +
    rotate(
      96,
      12,
      6,
      board(
        'M-28-296V-380A28 28 0 0 1 28-380V-296A150 150 0 1 1-28-296Z',
        mix(colour, '#e0b070', 0.35),
        -376,
      ),
    )
  )
}

export function mills(colour: string): string {
  const mill = (wood: string) =>
    shadow(0, 0, 82) +
    body(
      [
        [56, -340],
        [46, -250],
        [64, -120],
        [84, -36],
        [80, 0],
      ],
      wood,
      'round',
      grain(-90, -360, 180, 390, wood),
      glow(-30, -170, 14, 150, 0.35),
    ) +
    body(
      [
        [55, -352],
        [56, -338],
      ],
      BRASS,
      'metal',
    ) +
    body(
      [
        [30, -462],
        [64, -436],
        [72, -396],
        [52, -354],
      ],
      wood,
      'ball',
      grain(-80, -480, 160, 140, wood),
      glow(-28, -424, 20, 22, 0.45),
    ) +
    ellipse(0, -473, 14, 13, paint('metal', BRASS))
  return (
    place(-92, -22, 1.04, mill(colour)) + place(104, 14, 0.86, mill(mix(colour, '#e0b070', 0.4)))
  )
}

export function crock(colour: string): string {
  const tool = (path: string, wood: string) =>
    fill(path, paint('round', wood)) + clip(path, grain(-50, -470, 100, 470, wood))
  const spoon = (wood: string) =>
    tool('M-11 0V-310C-62-345-56-450 0-450S62-345 11-310V0Z', wood) +
    ellipse(0, -388, 32, 48, paint('hollow', lighten(wood, 0.15)), 0.7)
  return (
    shadow(0, 0, 128) +
    opening(134, -256, colour, 9) +
    rotate(-14, -50, -17, spoon(OAK)) +
    rotate(16, -40, 18, spoon(WALNUT)) +
    rotate(
      0,
      -70,
      1,
      tool('M-11 0V-300Q-42-340-44-440Q0-470 44-452Q42-340 11-300V0Z', lighten(OAK, 0.2)),
      stroke('M-17-425l4 58M0-430v68M17-428l-4 60', darken(OAK, 0.4), 5),
    ) +
    clip(
      `${frontArc(134, -256)}V60H-134Z`,
      body(
        [
          [134, -256],
          [134, -40],
          [122, 0],
        ],
        colour,
        'round',
        flutes(16, [134, -226], [134, -50], colour, 6),
        lowerBand(136, -44, CLAY),
        speckle(colour),
      ),
    ) +
    stroke(frontArc(130, -257), lighten(colour, 0.35), 7)
  )
}

export function canisters(colour: string): string {
  const canister = (top: number) =>
    shadow(0, 0, 118) +
    body(
      [
        [122, top],
        [122, -34],
        [112, 0],
      ],
      colour,
      'round',
      speckle(colour),
      glow(-66, top / 2, 20, -top / 2.4, 0.45),
      stroke(frontArc(122, top + 6), darken(colour, 0.7), 14, 0.3),
    ) +
    cylinder(
      127,
      top - 28,
      top - 2,
      OAK,
      stroke(frontArc(127, top - 19) + frontArc(127, top - 10), WALNUT, 1.4, 0.35),
    ) +
    darkPatch(10, top - 28, 44, 10, 0.5) +
    ellipse(0, top - 50, 24, 23, paint('ball', OAK))
  return place(-112, -44, 1.06, canister(-350)) + place(122, 14, 1.06, canister(-190))
}
