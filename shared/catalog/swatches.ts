import { fold } from '../texts/text'

const COLOR_WORD = /colou?r|farbe|couleur|coloris|颜色|boja|צבע/

export function isColorOption(optionName: string): boolean {
  return COLOR_WORD.test(fold(optionName))
}

/** "Colour: Red" and "Frame color: red" share a swatch. A tea's "Type: Red" does not. */
export function swatchKeyOf(optionName: string, value: string): string {
  const option = isColorOption(optionName) ? 'color' : fold(optionName)
  return `${option}:${fold(value)}`
}
