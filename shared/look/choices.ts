// What an owner can choose under Look. shared/look/css.ts turns the choices into design tokens.

export const FONTS = [
  'Inter',
  'Jost',
  'Archivo',
  'Nunito',
  'Oswald',
  'Lora',
  'Fraunces',
  'Cormorant',
] as const
export type BuiltInFont = (typeof FONTS)[number]

export const HEADING_STYLES = ['bold', 'fine', 'capitals'] as const
export const HEADERS = ['plain', 'centred', 'filled'] as const
export const CORNERS = ['square', 'soft', 'round'] as const
export const PICTURE_SHAPES = ['2:3', '3:4', '4:5', '1:1', '4:3', '3:2'] as const
export const PICTURE_FITS = ['contain', 'cover'] as const
export const SCHEMES = ['visitor', 'light', 'dark'] as const

/** The URL of a font that the owner has uploaded. */
export const OWN_FONT = /^\/uploads\/\w+\.font$/
