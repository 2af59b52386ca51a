import { BRASS, CLAY, darken, lighten, WALNUT } from '../drawing/colour'
import { ellipse, fill, glow, place, repeat, rotate, shadow, stroke, tube } from '../drawing/svg'
import { paint } from '../drawing/paints'
import {
  body,
  cylinder,
  disc,
  flutes,
  frontArc,
  lowerBand,
  opening,
  speckle,
} from '../drawing/vessel'

function leaf(x: number, y: number, angle: number, size: number, green: string): string {
  return rotate(
    x,
    y,
    angle,
    place(
      0,
      0,
      size,
      fill('M0 0C-40-24-36-78 0-112C36-78 40-24 0 0Z', paint('flat', green)),
      stroke('M0 0V-96', lighten(green, 0.4), 1.6, 0.7),
    ),
  )
}

export function moonVase(colour: string): string {
  return (
    shadow(0, 0, 120) +
    body(
      [
        [58, -372],
        [62, -338],
        [150, -288],
        [194, -180],
        [164, -66],
        [92, -2],
      ],
      colour,
      'ball',
      stroke(
        repeat(7, i => frontArc(200, -320 + i * 42)),
        darken(colour, 0.4),
        7,
        0.04,
      ),
      speckle(colour),
      glow(-88, -236, 44, 50, 0.45),
    ) +
    opening(58, -372, darken(colour, 0.1)) +
    stroke('M-6-366Q20-470 170-532M-8-366Q-24-450-104-506', WALNUT, 4) +
    repeat(6, i =>
      leaf(
        18 + i * i * 2.4 + i * 18,
        -422 - i * 28 + i * i * 1.2,
        i % 2 ? 96 : -8,
        0.56,
        i % 2 ? '#75886b' : '#8b9c7e',
      ),
    ) +
    repeat(4, i => leaf(-26 - i * 25, -420 - i * 28, i % 2 ? -28 : -88, 0.5, '#7f9274'))
  )
}

export function budVases(colour: string): string {
  const bloom = (x: number, y: number) => ellipse(x, y, 20, 20, paint('ball', '#dcae3c'))
  return (
    place(
      0,
      -44,
      1,
      shadow(0, 0, 76),
      stroke('M0-330Q-4-420-40-480M0-330Q10-400 54-440', '#7f8a5a', 3.5),
      bloom(-42, -486),
      bloom(58, -444),
      body(
        [
          [24, -340],
          [25, -270],
          [74, -180],
          [84, -70],
          [70, 0],
        ],
        colour,
        'round',
        lowerBand(90, -50, CLAY),
        speckle(colour),
        glow(-40, -140, 14, 60, 0.4),
      ),
      opening(24, -340, colour, 4),
    ) +
    place(
      -164,
      10,
      1,
      shadow(0, 0, 66),
      body(
        [
          [24, -196],
          [28, -168],
          [84, -128],
          [96, -66],
          [56, 0],
        ],
        lighten(colour, 0.5),
        'ball',
        speckle(colour),
        glow(-42, -104, 20, 22, 0.5),
      ),
      opening(24, -196, colour, 4),
    ) +
    place(
      164,
      18,
      1,
      shadow(0, 0, 80),
      body(
        [
          [26, -250],
          [34, -190],
          [80, -34],
          [74, 0],
        ],
        darken(colour, 0.2),
        'round',
        flutes(10, [22, -240], [86, 0], colour, 3),
      ),
      opening(26, -250, colour, 4),
    )
  )
}

export function planter(colour: string): string {
  return (
    shadow(0, 4, 146) +
    cylinder(152, -16, 4, colour) +
    opening(146, -226, colour, 10) +
    disc(130, -221, '#3b2b20') +
    stroke('M0-220Q-8-340 4-430M0-220Q-30-300-76-340M0-220Q30-310 70-356', '#55663f', 6) +
    leaf(-4, -370, -42, 1.35, '#3f6147') +
    leaf(0, -380, 36, 1.35, '#4a6d4c') +
    leaf(4, -424, -2, 1.2, '#6f9160') +
    leaf(-70, -334, -66, 1.4, '#557a52') +
    leaf(66, -350, 64, 1.4, '#3f6147') +
    leaf(-16, -270, -86, 1.25, '#46694a') +
    leaf(16, -276, 80, 1.3, '#648858') +
    leaf(-4, -290, 12, 1.05, '#7b9c68') +
    fill(
      `${frontArc(146, -226)}C146-120 138-60 118-20A118 22 0 0 1-118-20C-138-60-146-120-146-226Z`,
      paint('round', colour),
    ) +
    flutes(18, [144, -206], [122, -28], colour, 5) +
    stroke(frontArc(141, -227), lighten(colour, 0.3), 8)
  )
}

export function wateringCan(colour: string): string {
  return place(
    56,
    -12,
    1.04,
    shadow(0, 0, 134),
    tube('M-120-60C-220-110-230-300-326-366', colour, 19),
    tube('M-312-355L-332-370', BRASS, 19),
    body(
      [
        [132, -270],
        [134, -24],
        [128, 0],
      ],
      colour,
      'round',
      glow(-72, -140, 20, 130, 0.5),
      stroke(frontArc(134, -30), darken(colour, 0.4), 3, 0.4),
    ),
    disc(132, -270, paint('flat', lighten(colour, 0.15))),
    place(22, 0, 1, opening(76, -270, darken(colour, 0.2), 4)),
    tube('M-88-272C-80-520 300-450 200-190Q176-120 134-90', BRASS, 15),
  )
}
