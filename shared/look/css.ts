import type { Look } from '../schemas/look'
import { filledPalette, headerPalette, palettesOf, sideOf, type Palette } from './palette'

// A look is one set of design tokens. app/assets/look.css and the components read them.

export type ShownLook = ReturnType<typeof describeLook>

type Declarations = Record<string, string | number>

const SERIF_FONTS = ['Lora', 'Fraunces', 'Cormorant']

const CORNER_TOKENS = {
  square: { '--ui-radius': '0rem', '--radius-pill': '0rem' },
  soft: { '--ui-radius': '0.12rem', '--radius-pill': '0.3rem' },
  round: { '--ui-radius': '0.3rem', '--radius-pill': '99rem' },
}

const HEADING_TOKENS = {
  bold: { '--heading-weight': 650, '--heading-spacing': '-0.02em', '--heading-case': 'none' },
  fine: { '--heading-weight': 450, '--heading-spacing': '0em', '--heading-case': 'none' },
  capitals: {
    '--heading-weight': 500,
    '--heading-spacing': '0.06em',
    '--heading-case': 'uppercase',
  },
}

function rule(selector: string, declarations: Declarations): string {
  const lines = Object.entries(declarations).map(([name, value]) => `${name}:${value}`)
  return `${selector}{${lines.join(';')}}`
}

function colorTokens(light: Palette, dark: Record<string, string> = light): Declarations {
  const tokens: Declarations = {}
  for (const [name, color] of Object.entries(light)) {
    tokens[`--ui-${name}`] = color === dark[name] ? color : `light-dark(${color},${dark[name]})`
  }
  return tokens
}

/** app/components/look/Styles.vue declares each chosen font under its name or URL. */
function fontFamily(font: string): string {
  const fallback = SERIF_FONTS.includes(font) ? 'Georgia,serif' : 'system-ui,sans-serif'
  return `"look ${font}",${fallback}`
}

function cssOf(look: Look, accent: string): string {
  const { light, dark } = palettesOf(look, accent)
  const rules = [
    rule('.look', {
      ...colorTokens(light, dark),
      ...CORNER_TOKENS[look.corners],
      ...HEADING_TOKENS[look.headingStyle],
      '--heading-font': fontFamily(look.headingFont),
      '--text-font': fontFamily(look.textFont),
      '--picture-ratio': look.pictureShape.replace(':', '/'),
      '--picture-fit': look.pictureFit,
    }),
  ]

  // Paper is always light.
  if (look.scheme !== 'visitor') {
    rules.push(`@media screen{${rule('.look', { 'color-scheme': look.scheme })}}`)
  }
  if (look.header === 'filled') {
    const tokens = { ...colorTokens(filledPalette(accent)), 'color-scheme': sideOf(accent) }
    rules.push(rule(':where(.look) :is(.shop-header,.shop-footer)', tokens))
  }
  return rules.join('')
}

/** What a page needs to show a look. Shoppers' browsers get it ready-made. */
export function describeLook(look: Look, accent: string) {
  return {
    css: cssOf(look, accent),
    fonts: [...new Set([look.headingFont, look.textFont])],
    header: look.header,
    isSchemeFixed: look.scheme !== 'visitor',
    logoBackground: headerPalette(look, accent).bg,
  }
}
