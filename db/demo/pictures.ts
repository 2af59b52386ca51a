import { pictureName } from './expand'
import { palette, type ColourName } from './palette'
import { specs } from './products/index'
import { scene, type Focus } from './drawing/scene'

const pictures = new Map<string, () => string>()

for (const spec of specs) {
  const shot = (name: ColourName, focus?: Focus) => () =>
    scene(spec.draw(palette[name].colour), palette[name].backdrop, { focus, hung: spec.hung })
  for (const colour of spec.colours) pictures.set(pictureName(spec, colour), shot(colour))
  pictures.set(pictureName(spec, 'detail'), shot(spec.colours[0], spec.focus ?? [-70, -290]))
}

export function drawPicture(name: string): string | undefined {
  return pictures.get(name)?.()
}
