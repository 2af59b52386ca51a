import type { Palette } from '#shared/look/palette'
import type { Brand } from '../look/brand'

export type Styles = ReturnType<typeof describeInlineStyles>

const RADII = {
  square: { box: 0, button: 0 },
  soft: { box: 4, button: 4 },
  round: { box: 12, button: 99 },
}

/** What differs between light and dark, by the part of a mail. */
function colorsOf(palette: Palette) {
  const rule = `border-top:1px solid ${palette.border}`

  return {
    page: `background:${palette['bg-elevated']};color:${palette.text}`,
    card: `background:${palette.bg};color:${palette.text}`,
    heading: `color:${palette['text-highlighted']}`,
    button: `background:${palette.button};color:${palette['button-text']}`,
    link: `color:${palette.primary}`,
    code: `background:${palette['bg-elevated']};color:${palette['text-highlighted']}`,
    cell: `${rule};color:${palette.text}`,
    appendix: rule,
  }
}

/** Many mail programs drop style sheets, so the light styles are inline. */
export function describeInlineStyles({ light, header, corners }: Brand) {
  const colors = colorsOf(light)
  const radius = RADII[corners]

  return {
    page: `${colors.page};margin:0;padding:24px 12px;font:15px/1.5 system-ui,Helvetica,Arial,sans-serif`,
    card: `${colors.card};max-width:560px;margin:auto;border-radius:${radius.box}px;overflow:hidden;overflow-wrap:anywhere`,
    header: `background:${header.bg};color:${header['text-highlighted']};padding:18px 24px;border-bottom:3px solid ${light.primary};font-size:18px;font-weight:600`,
    logo: 'max-width:240px;border:0;vertical-align:middle;object-fit:contain',
    content: 'padding:24px 24px 8px',
    heading: `${colors.heading};margin:0 0 16px;font-size:22px;line-height:1.25`,
    button: `${colors.button};display:inline-block;padding:12px 24px;border-radius:${radius.button}px;font-weight:600;text-decoration:none`,
    link: colors.link,
    code: `${colors.code};margin:0 0 24px;padding:16px;font:600 20px/1.3 ui-monospace,Menlo,Consolas,monospace;text-align:center`,
    table: 'border-collapse:collapse;margin:0 0 24px;font-size:14px',
    cell: `${colors.cell};padding:8px 0`,
    picture: `display:block;margin-right:12px;border:0;border-radius:${radius.box / 2}px`,
    appendix: `${colors.appendix};padding-top:16px;font-size:13px`,
  }
}

/** For the mail programs that keep a style sheet. The header keeps the colours of its logo. */
export function darkStyleSheetOf({ dark }: Brand): string {
  const rules = Object.entries(colorsOf(dark)).map(([part, colors]) => {
    const overriding = colors.split(';').map(declaration => `${declaration}!important`)
    return `.${part}{${overriding.join(';')}}`
  })
  return `@media (prefers-color-scheme:dark){${rules.join('')}}`
}
