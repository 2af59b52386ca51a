import { escapeHtml } from '#platform/html'

/** A mail's content, as plain text only. The HTML is made from it here, where everything is escaped. */
export interface Letter {
  subject: string
  paragraphs: string[]
  /** Label and amount. The last is the total. */
  rows?: [string, string][]
  closing?: string[]
  button?: { label: string; url: string }
}

export function asPlainText(
  { subject, paragraphs, rows = [], closing = [], button }: Letter,
  shopName: string,
) {
  const table = rows.map(row => row.join('  ')).join('\n')
  return `${[subject, ...paragraphs, button && `${button.label}\n${button.url}`, table, ...closing, shopName].filter(Boolean).join('\n\n')}\n`
}

// Mail programs drop style sheets, so every style is inline.
const paragraph = (text: string) =>
  `<p dir="auto" style="margin:0 0 16px">${escapeHtml(text).replaceAll('\n', '<br>')}</p>`

function table(rows: [string, string][]) {
  const cell = 'padding:8px 0;border-top:1px solid #e7e5e4'
  return `<table width="100%" style="border-collapse:collapse;margin:0 0 24px;font-size:14px">${rows
    .map(
      ([label, amount], index) =>
        `<tr${index === rows.length - 1 ? ' style="font-weight:700"' : ''}><td style="${cell}">${escapeHtml(label)}</td><td align="right" style="${cell};padding-left:16px;white-space:nowrap">${escapeHtml(amount)}</td></tr>`,
    )
    .join('')}</table>`
}

export function asHtml(
  { subject, paragraphs, rows, closing = [], button }: Letter,
  shop: { name: string; accent: string },
  language: string,
) {
  const link =
    button &&
    `<p style="margin:0 0 28px"><a href="${escapeHtml(button.url)}" style="display:inline-block;padding:12px 24px;border-radius:99px;background:#1c1917;color:#fff;font-weight:600;text-decoration:none">${escapeHtml(button.label)}</a></p>`
  return `<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0;padding:24px 12px;background:#f3f1ee;color:#383431;font:15px/1.5 system-ui,Helvetica,Arial,sans-serif">
<div style="max-width:500px;margin:auto;padding:28px 28px 12px;border-radius:12px;border-top:6px solid ${escapeHtml(shop.accent)};background:#fff;overflow-wrap:anywhere">
<p style="margin:0 0 20px;font-weight:600">${escapeHtml(shop.name)}</p>
<h1 style="margin:0 0 16px;font-size:22px;line-height:1.25;color:#1c1917">${escapeHtml(subject)}</h1>
${[...paragraphs.filter(Boolean).map(paragraph), link, rows && table(rows), ...closing.map(paragraph)].filter(Boolean).join('\n')}
</div>
</body>
</html>
`
}
