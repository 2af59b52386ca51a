import { CLAY, CREAM, darken, LIGHT, lighten, OAK } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipse,
  ellipsePath,
  fill,
  glow,
  place,
  repeat,
  shadow,
  stroke,
  tube,
} from '../drawing/svg'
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

export function mug(colour: string): string {
  return place(
    -52,
    -14,
    1.08,
    shadow(0, 0, 160),
    tube('M150-305C300-335 305-105 145-105', colour, 42),
    darkPatch(166, -300, 26, 26, 0.4),
    darkPatch(166, -104, 26, 24, 0.4),
    body(
      [
        [166, -370],
        [166, -200],
        [163, -50],
        [144, -4],
      ],
      colour,
      'round',
      lowerBand(170, -66, CLAY),
      stroke(frontArc(170, -67), darken(colour, 0.3), 4, 0.5),
      stroke(
        repeat(5, i => frontArc(168, -310 + i * 48)),
        LIGHT,
        10,
        0.035,
      ),
      speckle(colour),
      glow(-92, -230, 26, 150, 0.5),
    ),
    opening(166, -370, lighten(colour, 0.3), 10),
  )
}

export function teaCups(colour: string): string {
  const cup = (tea: string) =>
    shadow(0, 0, 86) +
    cylinder(66, -24, 0, CLAY) +
    body(
      [
        [122, -290],
        [124, -170],
        [112, -70],
        [72, -20],
      ],
      colour,
      'round',
      flutes(13, [126, -240], [122, -20], colour, 6),
      speckle(colour),
      glow(-66, -190, 22, 100, 0.45),
    ) +
    opening(122, -290, lighten(colour, 0.35)) +
    clip(ellipsePath(0, -290, 115, 20.5), disc(110, -272, tea))
  return place(128, -62, 1.08, cup('#a39a4c')) + place(-116, 8, 1.16, cup('#aca253'))
}

export function espressoCup(colour: string): string {
  return place(
    0,
    -36,
    1,
    shadow(0, 20, 215),
    body(
      [
        [272, -30],
        [215, 4],
        [130, 28],
      ],
      colour,
      'round',
    ),
    ellipse(0, -30, 272, 62, lighten(colour, 0.3)),
    ellipse(0, -30, 263, 56, paint('flat', colour)),
    darkPatch(36, -24, 190, 42, 0.6),
    tube('M150-258C268-285 262-130 118-122', colour, 28),
    body(
      [
        [172, -305],
        [164, -190],
        [124, -82],
        [74, -36],
      ],
      colour,
      'ball',
      speckle(colour),
      glow(-98, -200, 26, 76, 0.55),
    ),
    opening(172, -305, CREAM, 9),
    clip(
      ellipsePath(0, -305, 163, 29.5),
      disc(156, -293, '#6b3d1d'),
      disc(146, -292, paint('plump', '#bd8244')),
      glow(-20, -294, 70, 12, 0.6, '#edcb96'),
    ),
  )
}

export function teapot(colour: string): string {
  return place(
    14,
    -8,
    1.04,
    shadow(0, 0, 150),
    fill(
      'M-160-190C-215-190-222-250-246-282Q-270-294-292-278C-256-235-268-105-160-78Z',
      paint('ball', colour),
    ),
    ellipse(-269, -281, 22, 7, darken(colour, 0.55)),
    cylinder(112, -24, 0, CLAY),
    body(
      [
        [96, -292],
        [172, -246],
        [203, -156],
        [180, -64],
        [120, -16],
      ],
      colour,
      'ball',
      speckle(colour),
      glow(-98, -205, 44, 52, 0.55),
    ),
    disc(102, -288, darken(colour, 0.45)),
    fill('M-100-294C-70-338 70-338 100-294A100 20 0 0 1-100-294Z', paint('ball', colour)),
    darkPatch(8, -313, 40, 10, 0.5),
    ellipse(0, -336, 24, 22, paint('ball', colour)),
    tube('M-140-282C-190-540 190-540 140-282', OAK, 20),
    `<g stroke-dasharray="2 7" stroke-linecap="butt">${stroke('M-140-282C-190-540 190-540 140-282', darken(OAK, 0.5), 20, 0.4)}</g>`,
    tube('M-141-290l3 30M141-290l-3 30', colour, 27),
  )
}

export function pitcher(colour: string): string {
  return place(
    -22,
    -4,
    1,
    shadow(0, 0, 135),
    tube('M90-408C262-450 268-200 140-160', colour, 32),
    body(
      [
        [108, -462],
        [98, -370],
        [144, -220],
        [158, -100],
        [126, -4],
      ],
      colour,
      'round',
      stroke(frontArc(164, -150), CREAM, 16, 0.8),
      stroke(frontArc(166, -122), CREAM, 5, 0.8),
      speckle(colour),
      glow(-78, -210, 30, 110, 0.5),
      darkPatch(160, -140, 80, 200, 0.2),
    ),
    fill('M-158-484Q-112-430-98-370Q-80-410-70-450Z', lighten(colour, 0.04)),
    fill(
      'M-160-486Q-110-478-50-482C40-490 108-478 108-462C108-438-40-432-90-452Z',
      lighten(colour, 0.32),
    ),
    fill(
      'M-138-480Q-100-474-50-478C40-485 100-475 100-462C100-444-36-438-86-457Z',
      paint('hollow', colour),
    ),
  )
}
