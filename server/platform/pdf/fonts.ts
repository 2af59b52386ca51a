import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Font } from 'fontkit'
import { letOthersIn } from '../time'
import FONT_FILES from './font-files.json'

// No one font has every script, so each character is set in the first of these that has it.

export type FontName = keyof typeof FONT_FILES

const KOREAN = /\p{Script=Hangul}/u
/** With their punctuation and wide forms, and the arrows and shapes that the Latin font lacks. */
const CHINESE_OR_JAPANESE = /[\u2190-\u21FF\u2460-\u27BF\u2E80-\u9FFF\uF900-\uFFEF\p{Script=Han}]/u

const loadedFonts = new Map<FontName, Promise<Font>>()

export function fontFor(character: string, isBold: boolean): FontName {
  if (KOREAN.test(character)) return 'korean'
  if (CHINESE_OR_JAPANESE.test(character)) return 'chinese'
  return isBold ? 'bold' : 'regular'
}

/**
 * fontkit remembers a glyph with the character that it was first asked for. The Z that is first met as
 * a part of Ž would have none, and could not be selected in any later document.
 */
function nameAllGlyphs(font: Font) {
  for (const codePoint of font.characterSet) font.glyphForCodePoint(codePoint)
}

async function openFont(name: FontName) {
  // The build copies the fonts into the package, and `pinecart serve` knows where that is.
  const folder = process.env.PINECART_FONTS ?? 'node_modules/@expo-google-fonts'
  const bytes = await readFile(join(folder, FONT_FILES[name]))

  const { create } = await import('fontkit')
  const font = create(bytes)
  if ('fonts' in font) throw new Error(`${FONT_FILES[name]} holds several fonts`)

  const hasCompositeLetters = name === 'regular' || name === 'bold'
  if (hasCompositeLetters) nameAllGlyphs(font)

  // Its first layout is slow. Each font takes that step in a turn of its own.
  await letOthersIn()
  font.layout('Aa')
  await letOthersIn()
  return font
}

/** A font is opened when a document first needs it, and is then kept: opening takes longer than drawing. */
export function loadFont(name: FontName): Promise<Font> {
  const font = loadedFonts.get(name) ?? openFont(name)
  loadedFonts.set(name, font)
  font.catch(() => loadedFonts.delete(name))
  return font
}
