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
