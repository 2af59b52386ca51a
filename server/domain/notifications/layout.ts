import { escapeHtml } from '#platform/html'

export interface AmountRow {
  label: string
  amount: string
}

interface Button {
  label: string
  /** Left out where a mail is only looked at, if it would let someone in. */
  url?: string
}

interface Appendix {
  title: string
  paragraphs: string[]
}

/**
 * A mail's content, as plain text only. The HTML is made from it here, where everything is escaped.
 */
export interface Message {
  subject: string
  paragraphs: string[]
  /** A gift card's, which stands out. */
  code?: string
  button?: Button
  /** The last row is the total. */
  rows?: AmountRow[]
  /** Paragraphs after the rows. */
  closing?: string[]
  links?: Button[]
  /** The shop's address. */
  signature?: string
  /** Long texts that come last, such as the terms. */
  appendices?: Appendix[]
  /** In place of the shop's own address. */
  replyTo?: { name: string; address: string }
}

interface Branding {
  name: string
  accent: string
}

function linkText(link?: Button) {
  return link && `${link.label}\n${link.url ?? '…'}`
}

/** The amount stands beside the first line of its label. */
function rowText({ label, amount }: AmountRow) {
  const [first, ...others] = label.split('\n')
  return [`${first}  ${amount}`, ...others].join('\n  ')
}

export function renderText(message: Message, shopName: string): string {
  const { subject, paragraphs, button, rows = [], closing = [], links = [], signature } = message
  const appendices = (message.appendices ?? []).flatMap(text => [text.title, ...text.paragraphs])
  const table = rows.map(rowText).join('\n')

  const blocks = [
    subject,
    ...paragraphs,
    message.code,
    linkText(button),
    table,
    ...closing,
    ...links.map(linkText),
    shopName,
    signature,
    ...appendices,
  ].filter(Boolean)
  return `${blocks.join('\n\n')}\n`
}

// Mail programs drop style sheets, so every style is inline.
const STYLES = {
  body: 'margin:0;padding:24px 12px;background:#f3f1ee;color:#383431;font:15px/1.5 system-ui,Helvetica,Arial,sans-serif',
  shopName: 'margin:0 0 20px;font-weight:600',
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.25;color:#1c1917',
  button:
    'display:inline-block;padding:12px 24px;border-radius:99px;background:#1c1917;color:#fff;font-weight:600;text-decoration:none',
  code: 'margin:0 0 24px;padding:16px;border-radius:8px;background:#f3f1ee;color:#1c1917;font:600 20px/1.3 ui-monospace,Menlo,Consolas,monospace;text-align:center',
  appendix: 'padding-top:16px;border-top:1px solid #e7e5e4;font-size:13px',
  table: 'border-collapse:collapse;margin:0 0 24px;font-size:14px',
  label: 'padding:8px 0;border-top:1px solid #e7e5e4',
  amount: 'padding:8px 0;border-top:1px solid #e7e5e4;padding-left:16px;white-space:nowrap',
}

function cardStyle(accent: string) {
  return `max-width:500px;margin:auto;padding:28px 28px 12px;border-radius:12px;border-top:6px solid ${escapeHtml(accent)};background:#fff;overflow-wrap:anywhere`
}

function linesHtml(text: string) {
  return escapeHtml(text).replaceAll('\n', '<br>')
}

function paragraphHtml(text: string) {
  return `<p dir="auto" style="margin:0 0 16px">${linesHtml(text)}</p>`
}

function linkAttributes(url?: string) {
  return url ? `href="${escapeHtml(url)}" target="_blank"` : ''
}

function buttonHtml({ label, url }: Button) {
  const link = `<a ${linkAttributes(url)} style="${STYLES.button}">${escapeHtml(label)}</a>`
  return `<p style="margin:0 0 28px">${link}</p>`
}

function linkHtml({ label, url }: Button) {
  return `<p style="margin:0 0 16px"><a ${linkAttributes(url)}>${escapeHtml(label)}</a></p>`
}

function cellsHtml(row: AmountRow) {
  const label = `<td style="${STYLES.label}">${linesHtml(row.label)}</td>`
  const amount = `<td align="right" style="${STYLES.amount}">${escapeHtml(row.amount)}</td>`
  return label + amount
}

function tableHtml(rows: AmountRow[]) {
  const tableRows = rows.map((row, index) => {
    const isTotal = index === rows.length - 1
    const openingTag = isTotal ? '<tr style="font-weight:700">' : '<tr>'
    return `${openingTag}${cellsHtml(row)}</tr>`
  })

  return `<table width="100%" style="${STYLES.table}">${tableRows.join('')}</table>`
}

function appendixHtml({ title, paragraphs }: Appendix) {
  const heading = `<h2 dir="auto" style="font-size:15px">${escapeHtml(title)}</h2>`
  return `<div style="${STYLES.appendix}">${heading}${paragraphs.map(paragraphHtml).join('\n')}</div>`
}

function contentHtml(message: Message) {
  const { paragraphs, code, button, rows, closing = [], links = [], signature } = message
  const blocks = paragraphs.filter(Boolean).map(paragraphHtml)
  if (code) blocks.push(`<p style="${STYLES.code}">${escapeHtml(code)}</p>`)
  if (button) blocks.push(buttonHtml(button))
  if (rows) blocks.push(tableHtml(rows))
  blocks.push(...closing.map(paragraphHtml))

  blocks.push(...links.map(linkHtml))
  if (signature) blocks.push(paragraphHtml(signature))
  blocks.push(...(message.appendices ?? []).map(appendixHtml))
  return blocks.join('\n')
}

export function renderHtml(message: Message, shop: Branding, language: string): string {
  const subject = escapeHtml(message.subject)

  return `<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${subject}</title></head>
<body style="${STYLES.body}">
<div style="${cardStyle(shop.accent)}">
<p style="${STYLES.shopName}">${escapeHtml(shop.name)}</p>
<h1 style="${STYLES.heading}">${subject}</h1>
${contentHtml(message)}
</div>
</body>
</html>
`
}
