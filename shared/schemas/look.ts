import * as z from 'zod'
import {
  CORNERS,
  FONTS,
  HEADERS,
  HEADING_STYLES,
  OWN_FONT,
  PICTURE_FITS,
  PICTURE_SHAPES,
  SCHEMES,
} from '../look/choices'
import { color } from './common'

/** One of the shop's own by its name, or a URL from `POST /api/admin/fonts`. */
const font = z.union([z.enum(FONTS), z.string().regex(OWN_FONT)], 'validation.font')

export const lookInput = z.object({
  headingFont: font,
  textFont: font,
  headingStyle: z.enum(HEADING_STYLES),
  pageColor: color,
  textColor: color,
  scheme: z.enum(SCHEMES),
  header: z.enum(HEADERS),
  corners: z.enum(CORNERS),
  pictureShape: z.enum(PICTURE_SHAPES),
  pictureFit: z.enum(PICTURE_FITS),
})
export type Look = z.output<typeof lookInput>
