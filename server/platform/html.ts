import sanitizeHtml from 'sanitize-html'
import { LIMITS } from '#shared/limits'
import { invalid } from './errors'

const BLOCK_TAGS = ['p', 'br', 'hr', 'div', 'pre', 'blockquote', 'h2', 'h3', 'h4', 'h5', 'h6']
const INLINE_TAGS = ['strong', 'b', 'em', 'i', 'u', 's', 'sub', 'sup', 'small', 'code', 'a', 'img']
const LIST_TAGS = ['ul', 'ol', 'li', 'dl', 'dt', 'dd']
const TABLE_TAGS = ['table', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td']

const SANITIZE_OPTIONS: sanitizeHtml.IOptions = {
  allowedTags: [...BLOCK_TAGS, ...INLINE_TAGS, ...LIST_TAGS, ...TABLE_TAGS],
  allowedAttributes: {
    a: ['href'],
    img: ['src', 'alt'],
    th: ['colspan', 'rowspan'],
    td: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  nonTextTags: ['script', 'style', 'textarea', 'option', 'iframe', 'noscript', 'title'],
  transformTags: {
    // The page's own title is its only h1.
    h1: 'h2',
    img: (tagName, attribs) => ({ tagName, attribs: { ...attribs, alt: attribs.alt ?? '' } }),
  },
}

const MAX_CLEANING_PASSES = 4

/** The parser's time grows with the square of the depth, so that is counted as it reads. */
function sanitize(html: string, field?: string) {
  const max = LIMITS.htmlDepth
  let depth = 0

  return sanitizeHtml(html, {
    ...SANITIZE_OPTIONS,
    onOpenTag() {
      depth++
      if (depth > max) throw invalid('html_too_deep', field, { max })
    },
    onCloseTag() {
      depth--
    },
  })
}

/**
 * Merchants' HTML passes through here once, on the way in. Pages then show it as it is stored. A
 * refusal is shown beside `field`.
 */
export function cleanHtml(html: string, field?: string): string {
  let current = html

  // Removing a tag can leave others wrongly nested. Going on until nothing changes lets an export
  // come back identical.
  for (let pass = 0; pass < MAX_CLEANING_PASSES; pass++) {
    const sanitized = sanitize(current, field)
    const cleaned = sanitized.replace(/\r\n?/g, '\n').trim()
    if (cleaned === current) break
    current = cleaned
  }

  return current
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' }

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, character => ENTITIES[character]!)
}

/** These can stand inside a word, so removing one must leave no space. */
const TAG_WITHIN_WORD = /<\/?(?:strong|b|em|i|u|s|a)\b[^>]*>/g
const ANY_TAG = /<[^>]*>/g

/** The plain text of cleaned HTML, in which every `<` opens a tag and only four entities remain. */
export function htmlToText(html: string): string {
  return html
    .replace(TAG_WITHIN_WORD, '')
    .replace(ANY_TAG, ' ')
    .replace(/&(?:amp|lt|gt|quot);/g, entity => CHARACTERS[entity]!)
    .replace(/\s+/g, ' ')
    .trim()
}

const END_OF_BLOCK = /<\/(?:p|h[1-6]|ul|ol|table|blockquote|pre)>/
const END_OF_LINE = /<br ?\/?>|<\/(?:li|tr)>/
const LINK = /<a href="(https?:[^"]*)"[^>]*>([^<]*)<\/a>/g

/** The same as paragraphs, which keep their line breaks, their lists and where their links lead. */
export function htmlToParagraphs(html: string): string[] {
  const marked = html
    .replaceAll('<li>', '<li>• ')
    .replace(LINK, (_link, url, text) => (text === url ? url : `${text} (${url})`))

  const paragraphs = marked.split(END_OF_BLOCK).map(block => {
    const lines = block.split(END_OF_LINE).map(htmlToText)
    return lines.filter(Boolean).join('\n')
  })
  return paragraphs.filter(Boolean)
}
