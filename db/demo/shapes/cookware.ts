import { BRASS, CREAM, darken, IRON, LIGHT, lighten, OAK, WALNUT } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipsePath,
  fill,
  glow,
  grain,
  place,
  rect,
  rotate,
  shadow,
  stroke,
  tube,
} from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, disc, flutes, frontArc, glass, opening, speckle } from '../drawing/vessel'

export function casserole(colour: string): string {
  return place(
    0,
    -40,
    1,
    shadow(0, 0, 215),
    tube('M-220-212C-312-232-312-178-222-176M220-212C312-232 312-178 222-176', colour, 24),
    body(
      [
        [234, -246],
        [231, -130],
        [222, -44],
        [190, -2],
      ],
      colour,
      'round',
      glow(-130, -110, 28, 100, 0.6),
      stroke(frontArc(236, -230), darken(colour, 0.6), 16, 0.3),
    ),
    disc(240, -244, IRON),
    cylinder(242, -264, -250, colour),
    fill('M-226-268C-190-372 190-372 226-268A226 42 0 0 1-226-268Z', paint('ball', colour)),
    stroke(frontArc(170, -298) + frontArc(112, -320), darken(colour, 0.4), 3, 0.35),
    stroke(frontArc(170, -295) + frontArc(112, -317), LIGHT, 2, 0.3),
    glow(-110, -292, 70, 20, 0.5),
    darkPatch(14, -330, 64, 14, 0.5),
    body(
      [
        [24, -366],
        [16, -348],
        [22, -332],
      ],
      BRASS,
      'metal',
    ),
    body(
      [
        [50, -380],
        [47, -366],
      ],
      BRASS,
      'metal',
    ),
    disc(50, -380, paint('flat', lighten(BRASS, 0.3))),
  )
}

export function kettle(colour: string): string {
  return place(
    4,
    -22,
    1.04,
    shadow(0, 0, 165),
    tube('M-140-58C-250-52-208-190-226-258Q-238-306-282-298', colour, 21),
    tube('M104-272L200-292', colour, 18),
    rotate(
      204,
      -304,
      -20,
      rect(-22, -8, 46, 220, 22, paint('round', WALNUT)),
      stroke('M-8 14v170M6 30v160', darken(WALNUT, 0.5), 1.5, 0.3),
    ),
    body(
      [
        [108, -312],
        [134, -170],
        [160, -34],
        [150, -2],
      ],
      colour,
      'round',
      glow(-70, -170, 24, 150, 0.45),
      stroke(frontArc(160, -34), darken(colour, 0.4), 2, 0.4),
    ),
    disc(108, -312, darken(colour, 0.4)),
    cylinder(102, -328, -316, colour),
    darkPatch(10, -328, 50, 11, 0.5),
    body(
      [
        [9, -352],
        [9, -328],
      ],
      BRASS,
      'metal',
    ),
    body(
      [
        [32, -388],
        [24, -350],
      ],
      WALNUT,
      'round',
    ),
    disc(32, -388, lighten(WALNUT, 0.2)),
  )
}

export function dripper(colour: string): string {
  return place(
    -18,
    -2,
    1,
    darkPatch(60, 8, 280, 48, 0.36),
    stroke('M112-226C250-250 250-80 156-76', '#9aa7a6', 20, 0.55),
    stroke('M112-230C246-254 246-84 156-80', LIGHT, 4, 0.8),
    glass(
      [
        [104, -272],
        [116, -210],
        [160, -80],
        [142, -4],
      ],
      '#c3cfcd',
    ),
    body(
      [
        [143, -122],
        [153, -72],
        [135, -10],
      ],
      '#44200c',
      'round',
      glow(-100, -60, 18, 56, 0.5),
    ),
    disc(143, -122, paint('plump', '#7a431b')),
    stroke('M0-250V-124', '#5d2e10', 4),
    cylinder(136, -292, -280, colour),
    darkPatch(14, -292, 100, 18, 0.5),
    body(
      [
        [158, -456],
        [106, -374],
        [54, -298],
      ],
      colour,
      'round',
      flutes(12, [158, -456], [54, -298], colour, 5),
    ),
    opening(158, -456, colour),
    fill(
      'M-150-456L-168-488A168 30 0 0 1 168-488L150-456A150 27 0 0 1-150-456Z',
      paint('round', CREAM),
    ),
    opening(168, -488, CREAM, 2),
  )
}

export function mortar(colour: string): string {
  return place(
    0,
    -20,
    1.06,
    shadow(0, 0, 160),
    cylinder(136, -40, 0, colour, speckle(colour)),
    body(
      [
        [208, -250],
        [202, -160],
        [170, -76],
        [128, -36],
      ],
      colour,
      'ball',
      speckle(colour),
      place(30, 20, 1.7, speckle(colour)),
      fill(ellipsePath(0, -140, 220), paint('speckle', LIGHT)),
    ),
    opening(208, -250, colour, 24),
    clip(
      'M-184-250V-560H300V-250H184A184 28.4 0 0 1-184-250Z',
      rotate(
        10,
        -210,
        34,
        fill('M-48 30L-30-240A30 30 0 0 1 30-240L48 30Z', paint('round', OAK)),
        clip('M-48 30L-30-240A30 30 0 0 1 30-240L48 30Z', grain(-48, -270, 96, 300, OAK)),
      ),
    ),
  )
}
