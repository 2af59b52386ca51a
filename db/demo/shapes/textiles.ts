import { CREAM, darken, lighten, OAK, SHADE } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipse,
  fill,
  glow,
  layers,
  place,
  rect,
  repeat,
  rotate,
  shadow,
  stroke,
  tube,
  wallShadow,
} from '../drawing/svg'
import { paint, pseudoRandom } from '../drawing/paints'

export function cushion(colour: string): string {
  const path =
    'M-246-478C-206-494-160-470-90-472Q-30-470 4-456Q50-474 110-474C170-474 216-500 248-482C258-440 234-400 246-300C258-190 236-110 262-26C240 0 190-12 130-2Q0 16-130-2C-190-12-240 2-262-24C-238-110-258-190-246-300C-234-400-258-436-246-478Z'
  const crease = (x: number, y: number, angle: number, length: number) =>
    rotate(x, y, angle, darkPatch(0, 12, length, 17, 0.17), glow(0, -12, length, 18, 0.13))
  return (
    shadow(0, -6, 225, 20) +
    wallShadow(path) +
    fill(path, paint('ball', colour)) +
    fill(path, paint('weave', colour), 0.55) +
    clip(
      path,
      crease(-200, -420, 46, 120),
      crease(200, -426, -42, 110),
      crease(-214, -56, -34, 110),
      crease(210, -64, 44, 120),
      crease(6, -440, 96, 110),
      repeat(6, i => stroke(path, SHADE, 14 + i * 16, 0.022)),
      glow(-40, -260, 210, 200, 0.14),
      fill(path, paint('sink', SHADE), 0.16),
    ) +
    stroke(path, darken(colour, 0.14), 6)
  )
}

export function throwBlanket(colour: string): string {
  const path =
    'M-206-500Q0-516 206-500C212-360 204-220 214-96Q100-84 0-94T-212-92C-204-220-212-360-206-500Z'
  const check =
    stroke('M-130-520V-80M0-520V-80M130-520V-80', CREAM, 44, 0.2) +
    stroke('M-230-420H230M-230-290H230M-230-160H230', CREAM, 44, 0.2) +
    stroke('M-65-520V-80M65-520V-80M-230-355H230M-230-225H230', darken(colour, 0.5), 4, 0.4)
  return (
    tube('M-246-484L-276 4M246-484L276 4', OAK, 20) +
    darkPatch(-268, 12, 44, 10, 0.6) +
    darkPatch(284, 12, 44, 10, 0.6) +
    darkPatch(40, 0, 320, 34, 0.22) +
    tube('M-262-486H262', OAK, 22) +
    rect(-196, -200, 404, 150, 6, darken(colour, 0.36)) +
    stroke(
      repeat(
        35,
        i =>
          `M${-206 + i * 12.2} -96q${pseudoRandom(i) * 10 - 5} 26 ${pseudoRandom(i + 9) * 12 - 6} 58`,
      ),
      lighten(colour, 0.25),
      5,
    ) +
    fill(path, paint('flat', colour)) +
    clip(
      path,
      check,
      fill(path, paint('twill', colour)),
      glow(0, -498, 300, 16, 0.35),
      repeat(
        4,
        i =>
          darkPatch(-120 + i * 104, -160, 26, 320, 0.26) +
          glow(-160 + i * 104, -180, 26, 300, 0.16),
      ),
    )
  )
}

export function towels(colour: string): string {
  const towel = (y: number, half: number, height: number, shade: string) => {
    const path = `M${-half + 40} ${y}C${-half - 16} ${y} ${-half - 16} ${y - height} ${-half + 44} ${y - height}Q0 ${y - height - 12} ${half - 40} ${y - height}C${half + 14} ${y - height} ${half + 14} ${y} ${half - 40} ${y}Q0 ${y + 8} ${-half + 40} ${y}Z`
    const fold = `M${half} ${y - height / 2}q-150-7-${half * 1.4} 2`
    return (
      darkPatch(6, y + 6, half * 1.15, 20, 0.55) +
      layers(path, paint('roll', shade), paint('waffle', shade)) +
      fill(path, paint('side', SHADE), 0.2) +
      clip(path, stroke(fold, SHADE, 14, 0.1), stroke(fold, darken(shade, 0.55), 4, 0.7))
    )
  }
  return (
    shadow(0, -10, 225, 22) +
    towel(0, 262, 122, colour) +
    towel(-118, 250, 114, lighten(colour, 0.3)) +
    towel(-228, 226, 100, colour) +
    towel(-324, 176, 78, CREAM)
  )
}

function peg(x: number, y: number): string {
  return darkPatch(x + 8, y + 9, 26, 26, 0.4) + ellipse(x, y, 16, 16, paint('ball', OAK))
}

export function teaTowels(colour: string): string {
  const path = 'M-12 0C-50 70-112 170-122 370L-16 432L126 356C112 180 54 70 12 0Z'
  const towel = (ground: string, stripe: string) =>
    stroke('M-6 4C-26-56 26-56 6 4', darken(CREAM, 0.25), 6) +
    wallShadow(path) +
    fill(path, paint('flat', ground)) +
    clip(
      path,
      stroke('M-130 310L-16 372L130 296', stripe, 20, 0.85),
      stroke('M-130 284L-16 346L130 270M-130 336L-16 398L130 322', stripe, 5, 0.85),
      fill(path, paint('weave', ground)),
      rotate(0, 0, 10, darkPatch(0, 240, 18, 260, 0.34)),
      rotate(0, 0, 2, glow(0, 250, 20, 250, 0.3)),
      rotate(0, 0, -6, darkPatch(0, 250, 20, 270, 0.38)),
      rotate(0, 0, -13, glow(0, 240, 14, 220, 0.2)),
    )
  return (
    wallShadow('M-250-530H250V-486H-250Z') +
    rect(-250, -530, 500, 44, 6, paint('roll', OAK)) +
    place(-128, -466, 1.02, towel(CREAM, colour)) +
    place(126, -466, 1.06, towel(colour, CREAM)) +
    peg(-128, -506) +
    peg(126, -506)
  )
}

export function apron(colour: string): string {
  const path = 'M-84-430H84Q92-310 172-288L192-10Q90 6 0-4T-192-10L-172-288Q-92-310-84-430Z'
  const strap = darken(colour, 0.2)
  return (
    wallShadow(path) +
    stroke('M-72-428Q-50-520 0-556Q50-520 72-428', '#96643c', 13) +
    stroke('M-170-282C-236-250-196-170-230-84M170-282C240-246 200-150 226-60', strap, 11) +
    layers(path, paint('flat', colour), paint('weave', colour)) +
    clip(
      path,
      repeat(
        3,
        i =>
          darkPatch(-110 + i * 124, -40, 24, 240, 0.24) + glow(-150 + i * 124, -60, 24, 220, 0.16),
      ),
      stroke(path, strap, 14, 0.4),
    ) +
    rect(-102, -224, 210, 122, 10, SHADE, 0.16) +
    layers(
      'M-105-228H105V-118Q105-106 93-106H-93Q-105-106-105-118Z',
      paint('flat', lighten(colour, 0.05)),
      paint('weave', colour),
    ) +
    `<g stroke-dasharray="5 6">${stroke('M-97-216H97V-114H-97ZM20-216V-114M-76-410H76', CREAM, 1.6, 0.7)}</g>` +
    ellipse(-70, -420, 6, 6, OAK) +
    ellipse(70, -420, 6, 6, OAK) +
    peg(0, -548)
  )
}

export function pouf(colour: string): string {
  const path = 'M0-380C190-380 272-320 272-180S220 14 0 14S-272-40-272-180S-190-380 0-380Z'
  const ribs = repeat(15, i => {
    const x = Math.sin((i - 7) * 0.205) * 272
    return `M${x * 0.06} -356C${x * 0.9} ${-350 - Math.abs(x) * 0.3} ${x * 1.5} -90 ${x * 0.62} 16`
  })
  return place(
    0,
    -24,
    1,
    shadow(0, -16, 200),
    fill(path, darken(colour, 0.16)),
    clip(
      path,
      stroke(ribs, darken(colour, 0.45), 38, 0.5),
      stroke(ribs, colour, 29),
      stroke(ribs, lighten(colour, 0.16), 15),
      `<g stroke-dasharray="3 15" stroke-linecap="butt">${stroke(ribs, darken(colour, 0.5), 29, 0.36)}</g>`,
      stroke(ribs, darken(colour, 0.5), 2, 0.4),
      darkPatch(0, -356, 50, 14, 0.6),
      glow(-90, -250, 180, 130, 0.22),
      fill(path, paint('side', SHADE), 0.42),
      fill(path, paint('sink', SHADE), 0.45),
    ),
  )
}

export function rug(colour: string): string {
  const path = 'M-190-500H190V-10H-190Z'
  const diamonds = (y: number) => repeat(5, i => `M${-190 + i * 76} ${y}l38-42 38 42-38 42Z`)
  const fringe = (y: number, drop: number) =>
    stroke(
      repeat(32, i => `M${-186 + i * 12} ${y}l${pseudoRandom(i + y) * 8 - 4} ${drop}`),
      darken(CREAM, 0.26),
      4,
    )
  return (
    wallShadow(path) +
    fringe(-12, 36) +
    fill(path, paint('flat', CREAM)) +
    clip(
      path,
      rect(-190, -312, 380, 124, 0, colour),
      fill(diamonds(-250), CREAM),
      fill(diamonds(-400) + diamonds(-100), colour),
      stroke('M-190-470H190M-190-330H190M-190-170H190M-190-32H190', colour, 9),
      stroke(
        repeat(5, i => `M${-152 + i * 76} -250h.1`),
        darken(colour, 0.4),
        18,
      ),
      fill(path, paint('twill', darken(CREAM, 0.2))),
      fill(path, paint('side', SHADE), 0.12),
    ) +
    stroke('M-170-508L0-566L170-508', darken(CREAM, 0.4), 3) +
    rect(-218, -514, 436, 24, 10, paint('roll', OAK)) +
    peg(0, -562)
  )
}
