import { darken, lighten } from './colour'
import { box, glow } from './svg'
import { paint, paintsUsedBy } from './paints'

export type Focus = [x: number, y: number]

/** Drawings stand on the origin and rise into negative y, which makes heights easy to read. */
export function scene(
  drawing: string,
  tint: string,
  { focus, hung }: { focus?: Focus; hung?: boolean },
): string {
  const floor = hung ? 96 : -90
  const backdrop =
    box(-400, -640, 800, 800, 0, tint) +
    glow(-170, -440, 620, 560, 0.5) +
    box(-400, floor - 150, 800, 150, 0, paint('sink', darken(tint, 0.3)), 0.2) +
    box(-400, floor, 800, 160 - floor, 0, paint('flat', lighten(tint, 0.14)))
  // Curve maths leaves long fractions that would double the file for no visible gain.
  const markup = (backdrop + drawing).replace(/\d+\.\d{4,}(e-\d+)?/g, value =>
    String(Number(Number(value).toFixed(1))),
  )
  const view = focus ? `${focus[0] - 180} ${focus[1] - 180} 360 360` : '-375 -615 750 750'
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="1200" viewBox="${view}" fill="none" stroke-linecap="round" stroke-linejoin="round"><defs>${paintsUsedBy(markup)}</defs>${markup}</svg>`
}
