import { BRASS, CREAM, darken, IRON, LIGHT, lighten } from '../drawing/colour'
import { darkPatch, fill, glow, place, rect, shadow, stroke } from '../drawing/svg'
import { paint } from '../drawing/paints'
import { body, cylinder, disc, flutes, frontArc, glass } from '../drawing/vessel'

function flame(y: number): string {
  return place(
    0,
    y,
    1,
    glow(0, -34, 80, 90, 0.7, '#ffe1a0'),
    stroke('M0 0v-14', IRON, 3),
    fill('M0-8C-22-14-12-44 2-70C8-46 22-16 0-8Z', '#f7b648'),
    fill('M0-10C-12-15-6-34 1-50C5-34 12-16 0-10Z', LIGHT),
  )
}

export function candlesticks(colour: string): string {
  const stick = (top: number) =>
    shadow(0, 0, 76) +
    body(
      [
        [11, -72],
        [28, -34],
        [76, -12],
        [78, 0],
      ],
      colour,
      'metal',
    ) +
    body(
      [
        [11, top],
        [11, -66],
      ],
      colour,
      'metal',
    ) +
    body(
      [
        [26, top - 44],
        [26, top - 10],
        [12, top + 8],
      ],
      colour,
      'metal',
    ) +
    disc(40, top - 42, darken(colour, 0.25)) +
    disc(40, top - 46, paint('metal', lighten(colour, 0.2))) +
    body(
      [
        [11, top - 240],
        [18, top - 47],
      ],
      CREAM,
      'round',
    ) +
    flame(top - 240)
  return (
    place(-6, -44, 1, stick(-214)) + place(-166, -4, 1, stick(-140)) + place(156, 16, 1, stick(-96))
  )
}

export function pillars(colour: string): string {
  const pillar = (radius: number, top: number) =>
    shadow(0, 0, radius) +
    cylinder(
      radius,
      top,
      0,
      colour,
      flutes(12, [radius, top], [radius, 0], colour, 7),
      glow(0, top + 10, radius * 1.3, 100, 0.6, '#ffe1a0'),
    ) +
    disc(radius * 0.68, top + 1, lighten(colour, 0.45)) +
    flame(top + 2)
  return (
    place(-40, -50, 1, pillar(92, -390)) +
    place(150, -6, 1, pillar(86, -250)) +
    place(-146, 22, 1, pillar(96, -160))
  )
}

export function jarCandle(colour: string): string {
  return (
    place(
      -50,
      -16,
      1.1,
      shadow(0, 0, 150),
      glass(
        [
          [156, -340],
          [156, -46],
          [142, 0],
        ],
        colour,
        fill(`${frontArc(156, -250)}V40H-156Z`, paint('round', darken(colour, 0.2))),
        disc(150, -250, '#ffe9b8'),
        glow(0, -250, 170, 120, 0.8, '#ffc860'),
      ),
      flame(-250),
      fill('M-92-180Q0-164 92-180V-44Q0-28-92-44Z', paint('flat', lighten(CREAM, 0.3))),
      stroke('M0-146v78M-14-116L0-132l14 16M-22-98L0-120l22 22M-30-78L0-106l30 28', '#4c5d49', 3),
      rect(-26, -56, 52, 2, 1, '#4c5d49'),
    ) +
    place(
      196,
      50,
      1,
      darkPatch(16, 6, 150, 32, 0.5),
      body(
        [
          [108, -26],
          [108, 0],
        ],
        BRASS,
        'metal',
      ),
      disc(108, -26, paint('flat', lighten(BRASS, 0.2))),
    )
  )
}
