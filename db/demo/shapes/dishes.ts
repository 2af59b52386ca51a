import { CLAY, darken, LIGHT, lighten, WALNUT } from '../drawing/colour'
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
  wallShadow,
} from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, disc, flutes, frontArc, glass, opening, speckle } from '../drawing/vessel'

export function noodleBowl(colour: string): string {
  return place(
    0,
    -36,
    1.04,
    shadow(0, 0, 130),
    darkPatch(60, 0, 300, 46, 0.2),
    cylinder(100, -40, 0, CLAY),
    body(
      [
        [262, -280],
        [242, -180],
        [184, -84],
        [106, -32],
      ],
      colour,
      'ball',
      speckle(colour),
      stroke(
        repeat(3, i => frontArc(262 - i * 4, -252 + i * 16)),
        LIGHT,
        3,
        0.35,
      ),
      glow(-150, -160, 44, 60, 0.4),
    ),
    opening(262, -280, lighten(colour, 0.5), 10),
    clip(ellipsePath(0, -280, 252, 47), speckle(colour)),
    fill('M-280-258L270-322l2 15L-279-252Z', paint('roll', WALNUT)),
    fill('M-256-244L286-294l1 15L-255-238Z', paint('roll', WALNUT)),
  )
}

export function plates(colour: string): string {
  const face = ellipsePath(0, -262, 238)
  const flat = (y: number) =>
    darkPatch(0, y + 22, 200, 40, 0.5) +
    body(
      [
        [190, y],
        [168, y + 14],
        [120, y + 26],
      ],
      colour,
      'round',
    ) +
    disc(190, y, lighten(colour, 0.34)) +
    disc(183, y, paint('flat', colour)) +
    disc(132, y + 3, paint('hollow', lighten(colour, 0.15)), 0.6)
  return (
    place(
      -40,
      -10,
      1,
      shadow(0, -28, 130, 12),
      wallShadow(face),
      fill(face, darken(CLAY, 0.1)),
      ellipse(0, -262, 233, 233, paint('flat', lighten(colour, 0.1))),
      ellipse(0, -262, 174, 174, paint('hollow', lighten(colour, 0.2)), 0.7),
      ellipse(4, -259, 160, 160, paint('flat', colour)),
      clip(face, speckle(colour), glow(-110, -380, 120, 110, 0.3)),
    ) +
    place(
      104,
      8,
      1,
      shadow(0, 10, 140),
      repeat(4, i => flat(-20 - i * 22)),
    )
  )
}

export function carafe(colour: string): string {
  return (
    place(
      -72,
      -14,
      1,
      darkPatch(70, 6, 260, 44, 0.26),
      glow(60, 14, 150, 26, 0.6, lighten(colour, 0.4)),
      glass(
        [
          [66, -490],
          [52, -400],
          [78, -300],
          [146, -170],
          [154, -70],
          [124, -4],
        ],
        colour,
        fill(`${frontArc(146, -170)}h20V60H-170V-170Z`, colour, 0.4),
        disc(144, -170, lighten(colour, 0.5), 0.7),
      ),
    ) +
    place(
      176,
      24,
      1,
      darkPatch(36, 4, 140, 26, 0.28),
      glass(
        [
          [80, -190],
          [76, -90],
          [66, 0],
        ],
        colour,
        fill(`${frontArc(77, -100)}V30H-77Z`, colour, 0.4),
        disc(75, -100, lighten(colour, 0.5), 0.7),
      ),
    )
  )
}

export function tumblers(colour: string): string {
  const tumbler = (top: number) =>
    darkPatch(44, 4, 200, 38, 0.28) +
    glow(46, 14, 120, 22, 0.6, lighten(colour, 0.3)) +
    glass(
      [
        [116, top],
        [111, top / 2],
        [102, 0],
      ],
      colour,
      fill(`${frontArc(106, -34)}V40H-106Z`, colour, 0.5),
      flutes(17, [115, top + 44], [102, -4], colour, 6),
    )
  return place(-116, -46, 1.08, tumbler(-390)) + place(124, 12, 1.12, tumbler(-240))
}
