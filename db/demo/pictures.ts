import { scene, type Focus } from './drawing/scene'
import { pictureName } from './expand'
import { palette, type ColourName } from './palette'
import { productSpecs } from './products/index'
import type { ProductSpec } from './types'

interface DemoPicture {
  spec: ProductSpec
  colourName: ColourName
  /** Only for a close-up. */
  focus?: Focus
}

const DEFAULT_FOCUS: Focus = [-70, -290]

const picturesByName = new Map<string, DemoPicture>()

for (const spec of productSpecs) {
  for (const colourName of spec.colours) {
    picturesByName.set(pictureName(spec, colourName), { spec, colourName })
  }

  const closeUp = { spec, colourName: spec.colours[0], focus: spec.focus ?? DEFAULT_FOCUS }
  picturesByName.set(pictureName(spec, 'detail'), closeUp)
}

/** The SVG of a picture such as "everyday-mug-sage", or undefined if there is none of that name. */
export function drawPicture(name: string): string | undefined {
  const picture = picturesByName.get(name)
  if (!picture) return undefined

  const { spec, colourName, focus } = picture
  const { colour, backdrop } = palette[colourName]
  return scene(spec.draw(colour), backdrop, { focus, hung: spec.hung })
}
