import { escapeHtml } from '#platform/html'

const BLOCK_NAME = '(?:p|div|ul|ol|li|h[1-6]|table|thead|tbody|tr|td|th|blockquote|pre|hr|br)\\b'
/** The lookbehind keeps a long run of spaces from being scanned again from each of them. */
const LEADING_SPACE = '(?:(?<!\\s)\\s+)?'
const BLOCK_TAG_WITH_SPACE = new RegExp(`${LEADING_SPACE}(</?${BLOCK_NAME}[^<>]*>)\\s*`, 'gi')
const BLOCK_TAG_BUT_BR = new RegExp(`</?(?!br)${BLOCK_NAME}`, 'i')
const TAG_OR_ENTITY = /<\/[a-z]+\d?>|<(?:br|img|hr|p)\b[^<>]*>|&#?\w+;/i
const BLANK_LINE = /\n\s*\n/

function toParagraph(html: string): string {
  const content = html.trim().replace(BLOCK_TAG_WITH_SPACE, '$1').replaceAll('\n', '<br>')
  return BLOCK_TAG_BUT_BR.test(content) ? content : `<p>${content}</p>`
}

/** HTML for a description whose line breaks count, as in WordPress and in a spreadsheet's cell. */
export function withParagraphs(text: string): string {
  const html = TAG_OR_ENTITY.test(text) ? text : escapeHtml(text)
  const parts = html.split(BLANK_LINE).filter(part => part.trim())
  return parts.map(toParagraph).join('')
}
