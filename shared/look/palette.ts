import { colord, extend } from 'colord'
import a11yPlugin from 'colord/plugins/a11y'
import mixPlugin from 'colord/plugins/mix'
import type { Look } from '../schemas/look'

// All the colours of a page, from the owner's three. Whatever those are, every text can be read.

extend([a11yPlugin, mixPlugin])

/** A colour for each of Nuxt UI's design tokens, by its name without `--ui-`. */
export type Palette = ReturnType<typeof createPalette>

const BLACK = '#000000'
const WHITE = '#ffffff'

/** WCAG's level AA asks for 4.5. The rest is for a button that fades under the pointer. */
const TEXT_CONTRAST = 4.7
const HEADING_CONTRAST = 7
/** Against black or white. Less would leave no room for quiet text on a shaded panel. */
const PAGE_CONTRAST = 11
/** A header has no coloured text, so it can stay closer to the accent. */
const HEADER_CONTRAST = 6.5
const BUTTON_CONTRAST = 5.5
const BUTTON_AGAINST_PAGE = 1.35
const STEP = 0.02

const STATUS_COLORS = {
  light: { success: '#166534', info: '#1e40af', warning: '#854d0e', error: '#b01919' },
  dark: { success: '#6ee7a0', info: '#93c5fd', warning: '#fcd34d', error: '#fca5a5' },
}

function mix(color: string, other: string, shareOfOther: number): string {
  return colord(color).mix(other, shareOfOther).toHex()
}

export function sideOf(color: string): 'light' | 'dark' {
  const suitsBlackText = colord(color).contrast(BLACK) > colord(color).contrast(WHITE)
  return suitsBlackText ? 'light' : 'dark'
}

function inkFor(background: string): string {
  return sideOf(background) === 'light' ? BLACK : WHITE
}

/** The colour, darkened or lightened no further than the contrast needs. */
function readableOn(background: string, color: string, contrast = TEXT_CONTRAST): string {
  const ink = inkFor(background)

  for (let share = 0; share < 1; share += STEP) {
    const candidate = mix(color, ink, share)
    if (colord(candidate).contrast(background) >= contrast) return candidate
  }
  return ink
}

/** A bright accent is too pale for text, and still makes a good button. */
function buttonColorsOf(page: string, accent: string, primary: string) {
  const standsOut = colord(accent).contrast(page) >= BUTTON_AGAINST_PAGE
  if (!standsOut) return { button: primary, 'button-text': page }

  const ink = inkFor(accent)
  return { button: readableOn(ink, accent, BUTTON_CONTRAST), 'button-text': ink }
}

function createPalette(
  chosenPage: string,
  chosenText: string,
  accent: string,
  pageContrast = PAGE_CONTRAST,
) {
  const page = readableOn(inkFor(chosenPage), chosenPage, pageContrast)
  const text = readableOn(page, chosenText, HEADING_CONTRAST)

  // What can be read on the strongest shade can be read on all.
  const shade = mix(page, text, 0.12)
  const readable = (color: string) => readableOn(shade, color)
  const primary = readable(accent)
  const status = STATUS_COLORS[sideOf(page)]

  return {
    bg: page,
    'bg-muted': mix(page, text, 0.03),
    'bg-elevated': mix(page, text, 0.07),
    'bg-accented': shade,
    'bg-inverted': text,
    border: mix(page, text, 0.14),
    'border-muted': shade,
    'border-accented': mix(page, text, 0.3),
    'border-inverted': text,
    'text-highlighted': readable(text),
    text: readable(mix(text, page, 0.1)),
    'text-toned': readable(mix(text, page, 0.2)),
    'text-muted': readable(mix(text, page, 0.3)),
    'text-dimmed': readable(mix(text, page, 0.36)),
    'text-inverted': page,
    primary,
    ...buttonColorsOf(page, accent, primary),
    success: readable(status.success),
    info: readable(status.info),
    warning: readable(status.warning),
    error: readable(status.error),
  }
}

/** The owner's colours make the side that they suit. The other side swaps page and text. */
export function palettesOf(look: Look, accent: string): Record<'light' | 'dark', Palette> {
  const own = createPalette(look.pageColor, look.textColor, accent)
  const otherPage = mix(own['text-highlighted'], inkFor(own.bg), 0.4)
  const other = createPalette(otherPage, own.bg, accent)

  return sideOf(own.bg) === 'light' ? { light: own, dark: other } : { light: other, dark: own }
}

/** For a header and a footer that are filled with the accent. */
export function filledPalette(accent: string): Palette {
  const ink = mix(inkFor(accent), accent, 0.05)
  return createPalette(accent, ink, ink, HEADER_CONTRAST)
}

/** The header as the owner has designed it. Their logo was made for its background. */
export function headerPalette(look: Look, accent: string): Palette {
  if (look.header === 'filled') return filledPalette(accent)

  const side = look.scheme === 'visitor' ? sideOf(look.pageColor) : look.scheme
  return palettesOf(look, accent)[side]
}
