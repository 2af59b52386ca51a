import { darken, lighten } from './colour'
import { paint, paintsUsedBy } from './paints'
import { glow, rect } from './svg'

/** The centre of a close-up. */
export type Focus = [x: number, y: number]

interface SceneOptions {
  focus?: Focus
  /** Lowers the floor line, so that the piece hangs clear of it. */
  hung?: boolean
}

const WHOLE_VIEW = '-375 -615 750 750'
const CLOSE_UP_SIZE = 360
const LONG_FRACTION = /\d+\.\d{4,}(e-\d+)?/g

function backdrop(tint: string, floorY: number): string {
  const wall = rect(-400, -640, 800, 800, 0, tint)
  const daylight = glow(-170, -440, 620, 560, 0.5)
  const shadeAboveFloor = rect(
    -400,
    floorY - 150,
    800,
    150,
    0,
    paint('sink', darken(tint, 0.3)),
    0.2,
  )
  const floor = rect(-400, floorY, 800, 160 - floorY, 0, paint('flat', lighten(tint, 0.14)))
  return wall + daylight + shadeAboveFloor + floor
}

/** Curve maths leaves long fractions that would double the file for no visible gain. */
function roundFractions(markup: string): string {
  return markup.replace(LONG_FRACTION, text => {
    const rounded = Number(text).toFixed(1)
    return String(Number(rounded))
  })
}

function closeUpView([x, y]: Focus): string {
  return `${x - CLOSE_UP_SIZE / 2} ${y - CLOSE_UP_SIZE / 2} ${CLOSE_UP_SIZE} ${CLOSE_UP_SIZE}`
}

/**
 * A whole SVG file. Drawings stand on the origin and rise into negative y, which makes heights easy
 * to read.
 */
export function scene(drawing: string, tint: string, { focus, hung }: SceneOptions): string {
  const floorY = hung ? 96 : -90
  const markup = roundFractions(backdrop(tint, floorY) + drawing)

  const size = `width="1200" height="1200" viewBox="${focus ? closeUpView(focus) : WHOLE_VIEW}"`
  const style = 'fill="none" stroke-linecap="round" stroke-linejoin="round"'
  const content = `<defs>${paintsUsedBy(markup)}</defs>${markup}`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>${content}</svg>`
}
