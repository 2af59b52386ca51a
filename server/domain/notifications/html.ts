import { escapeHtml } from '#platform/html'
import { isUploadedPicture, pictureAt } from '#shared/catalog/pictures'
import type { Brand } from '../look/brand'
import type { AmountRow, Appendix, Button, Message } from './layout'
import { darkStyleSheetOf, describeInlineStyles, type Styles } from './styles'

// A mail's HTML. It says everything in words too, since many readers have pictures turned off.

interface Surroundings {
  brand: Brand
  /** The shop's, for its pictures. */
  origin: string
  language: string
}

interface Context extends Surroundings {
  styles: Styles
}

/** The class is for the dark style sheet. */
function styleOf(part: keyof Styles, { styles }: Context, more = '') {
  return `class="${part}" style="${styles[part]};${more}"`
}

function sourceOf(url: string, { origin }: Context) {
  const readable = isUploadedPicture(url) ? pictureAt(url, 160).replace('.webp', '.png') : url
  return escapeHtml(readable.startsWith('/') ? origin + readable : readable)
}

function linesHtml(text: string) {
  return escapeHtml(text).replaceAll('\n', '<br>')
}

function paragraphHtml(text: string) {
  return `<p dir="auto" style="margin:0 0 16px">${linesHtml(text)}</p>`
}

function linkHtml({ label, url }: Button, part: 'link' | 'button', context: Context) {
  const target = url ? `href="${escapeHtml(url)}" target="_blank"` : ''
  const link = `<a ${target} ${styleOf(part, context)}>${escapeHtml(label)}</a>`
  return `<p style="margin:0 0 ${part === 'button' ? 28 : 16}px">${link}</p>`
}

function headerHtml(context: Context) {
  const { name, logoUrl, logoHasName } = context.brand
  const text = escapeHtml(name)
  if (!logoUrl) return text

  const image = `<img src="${sourceOf(logoUrl, context)}" height="48" ${styleOf('logo', context)}`
  return logoHasName ? `${image} alt="${text}">` : `${image} alt="">&nbsp; ${text}`
}

function rowHtml({ label, amount, imageUrl }: AmountRow, isTotal: boolean, context: Context) {
  const cell = styleOf('cell', context)
  const amountCell = styleOf('cell', context, 'padding-left:16px;white-space:nowrap')
  const cells = [
    `<td colspan="${imageUrl ? 1 : 2}" width="100%" ${cell}>${linesHtml(label)}</td>`,
    `<td align="right" ${amountCell}>${escapeHtml(amount)}</td>`,
  ]

  if (imageUrl) {
    const image = `<img src="${sourceOf(imageUrl, context)}" alt="" width="56" ${styleOf('picture', context)}>`
    cells.unshift(`<td ${cell}>${image}</td>`)
  }
  return `<tr style="font-weight:${isTotal ? 700 : 400}">${cells.join('')}</tr>`
}

function tableHtml(rows: AmountRow[], context: Context) {
  const tableRows = rows.map((row, index) => rowHtml(row, index === rows.length - 1, context))
  return `<table width="100%" ${styleOf('table', context)}>${tableRows.join('')}</table>`
}

function appendixHtml({ title, paragraphs }: Appendix, context: Context) {
  const heading = `<h2 dir="auto" style="font-size:15px">${escapeHtml(title)}</h2>`
  const text = paragraphs.map(paragraphHtml).join('\n')
  return `<div ${styleOf('appendix', context)}>${heading}${text}</div>`
}

function contentHtml(message: Message, context: Context) {
  const { paragraphs, code, button, rows, signature } = message
  const { closing = [], links = [], appendices = [] } = message

  const blocks = paragraphs.filter(Boolean).map(paragraphHtml)
  if (code) blocks.push(`<p ${styleOf('code', context)}>${escapeHtml(code)}</p>`)
  if (button) blocks.push(linkHtml(button, 'button', context))
  if (rows) blocks.push(tableHtml(rows, context))
  blocks.push(...closing.map(paragraphHtml))

  blocks.push(...links.map(link => linkHtml(link, 'link', context)))
  if (signature) blocks.push(paragraphHtml(signature))
  blocks.push(...appendices.map(appendix => appendixHtml(appendix, context)))
  return blocks.join('\n')
}

export function renderHtml(message: Message, surroundings: Surroundings): string {
  const { brand, language } = surroundings
  const context = { ...surroundings, styles: describeInlineStyles(brand) }
  const subject = escapeHtml(message.subject)

  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${subject}</title>
<style>${darkStyleSheetOf(brand)}</style>
</head>
<body ${styleOf('page', context)}>
<div ${styleOf('card', context)}>
<div ${styleOf('header', context)}>${headerHtml(context)}</div>
<div ${styleOf('content', context)}>
<h1 ${styleOf('heading', context)}>${subject}</h1>
${contentHtml(message, context)}
</div>
</div>
</body>
</html>
`
}
