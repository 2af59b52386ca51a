export interface AmountRow {
  label: string
  amount: string
  /** Of goods. It may be a path in the shop. */
  imageUrl?: string | null
}

export interface Button {
  label: string
  /** Left out where a mail is only looked at, if it would let someone in. */
  url?: string
}

export interface Appendix {
  title: string
  paragraphs: string[]
}

/**
 * A mail's content, as plain text only. html.ts makes the HTML from it, and escapes everything.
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
