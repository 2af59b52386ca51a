import { BRASS, CREAM, darken, IRON, LIGHT, lighten, OAK } from '../drawing/colour'
import {
  clip,
  darkPatch,
  ellipse,
  fill,
  glow,
  grain,
  place,
  repeat,
  rotate,
  shadow,
  stroke,
  tube,
} from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, disc, flutes, frontArc, outline, speckle } from '../drawing/vessel'

const WARM = '#ffdf9e'

export function domeLamp(colour: string): string {
  return (
    glow(0, -200, 380, 260, 0.6, WARM) +
    shadow(0, 0, 104) +
    [
      ellipse(0, -282, 236, 26, paint('lit', WARM)),
      body(
        [
          [50, -290],
          [62, -170],
          [98, -44],
          [96, -2],
        ],
        colour,
        'round',
        glow(0, -262, 110, 110, 0.85, WARM),
        glow(-42, -90, 14, 80, 0.4),
      ),
      fill('M-238-282C-238-580 238-580 238-282A238 14 0 0 0-238-282Z', paint('ball', colour)),
      stroke('M-237-282A238 14 0 0 1 237-282', lighten(colour, 0.4), 3),
      rotate(-108, -424, -36, glow(0, 0, 84, 32, 0.6)),
      stroke('M120-292V-196', BRASS, 3),
      ellipse(120, -190, 8, 10, paint('metal', BRASS)),
    ].join('')
  )
}

export function lantern(colour: string): string {
  const path = outline([
    [66, -490],
    [172, -436],
    [226, -290],
    [182, -140],
    [78, -82],
  ])
  return (
    glow(0, -290, 400, 380, 0.75, WARM) +
    darkPatch(10, 0, 220, 34, 0.25) +
    stroke('M-60-90L-116 4M60-90L116 4M0-90V-22', IRON, 6) +
    darkPatch(-114, 7, 22, 6, 0.6) +
    darkPatch(118, 7, 22, 6, 0.6) +
    cylinder(76, -86, -74, IRON) +
    fill(path, paint('lit', colour)) +
    clip(
      path,
      stroke(
        repeat(21, i => `M-240 ${-520 + i * 21}q240 ${30 + i * 2} 480 0`),
        darken(colour, 0.35),
        2,
        0.3,
      ),
      fill(path, paint('weave', colour), 0.5),
    ) +
    disc(66, -491, darken(OAK, 0.2)) +
    disc(59, -491, '#fff3d2')
  )
}

export function pendant(colour: string): string {
  return (
    fill('M-250-168H250L400 150H-400Z', paint('fade', LIGHT), 0.4) +
    glow(0, -130, 380, 200, 0.35, WARM) +
    [
      stroke('M0-640V-440', IRON, 6),
      ellipse(0, -168, 260, 42, darken(colour, 0.1)),
      ellipse(0, -168, 254, 37, paint('lit', '#f5dba8')),
      ellipse(0, -176, 46, 46, LIGHT),
      glow(0, -166, 110, 70, 0.8),
      fill(
        'M-260-168C-244-300-110-320-48-376H48C110-320 244-300 260-168A260 38 0 0 0-260-168Z',
        paint('round', colour),
      ),
      rotate(-112, -282, -32, glow(0, 0, 96, 22, 0.45)),
      body(
        [
          [26, -466],
          [36, -430],
          [48, -378],
        ],
        OAK,
        'round',
        grain(-50, -480, 100, 120, OAK),
      ),
    ].join('')
  )
}

export function pleatedLamp(colour: string): string {
  return (
    glow(0, -330, 380, 320, 0.6, WARM) +
    shadow(0, 0, 92) +
    [
      body(
        [
          [16, -290],
          [16, -220],
        ],
        BRASS,
        'metal',
      ),
      body(
        [
          [34, -232],
          [98, -192],
          [124, -116],
          [106, -44],
          [68, -2],
        ],
        colour,
        'ball',
        speckle(colour),
        glow(0, -226, 100, 50, 0.6, WARM),
        glow(-56, -146, 24, 32, 0.5),
      ),
      fill(
        outline([
          [92, -500],
          [226, -306],
        ]),
        paint('lit', '#f1d9a9'),
      ),
      flutes(26, [92, -500], [226, -306], '#d9b97f', 6),
      stroke(frontArc(226, -306), CREAM, 4),
      disc(92, -500, '#d9c090'),
      disc(87, -500, '#fff6dc'),
    ].join('')
  )
}

export function deskLamp(colour: string): string {
  return (
    fill('M-246-356L-28-260L-10 20H-400V-120Z', paint('fade', LIGHT), 0.45) +
    glow(-150, -280, 200, 150, 0.4, WARM) +
    glow(-190, 0, 210, 50, 0.7) +
    [
      shadow(116, 0, 112),
      place(116, 0, 1, cylinder(112, -28, -2, colour)),
      darkPatch(124, -28, 40, 9, 0.5),
      tube('M116-32L218-274L-40-466', OAK, 22),
      ellipse(218, -274, 21, 21, paint('ball', BRASS)),
      ellipse(218, -274, 7, 7, darken(BRASS, 0.4)),
      place(
        116,
        0,
        1,
        body(
          [
            [18, -52],
            [22, -30],
          ],
          BRASS,
          'metal',
        ),
      ),
      rotate(
        -62,
        -480,
        24,
        fill(
          'M-124 186C-120 110-76 84-44 62V10Q-44-22 0-22T44 10V62C76 84 120 110 124 186Z',
          paint('round', colour),
        ),
        glow(-50, 110, 20, 50, 0.4),
        ellipse(0, 186, 124, 26, lighten(colour, 0.2)),
        ellipse(0, 186, 118, 22, paint('lit', WARM)),
        clip('M-60 165H60V230H-60Z', ellipse(0, 172, 32, 30, LIGHT)),
      ),
    ].join('')
  )
}
