import * as z from 'zod'
import { color, pictureUrl, requiredLine, version } from './common'

export const swatchInput = z.object({
  version,
  /** All options that are named like a colour count as one. */
  optionName: requiredLine(255),
  value: requiredLine(255),
  color,
  /** It is shown in place of the colour. */
  imageUrl: pictureUrl.nullable(),
})
export type SwatchInput = z.output<typeof swatchInput>
