import sanitizeHtml from 'sanitize-html'

const options: sanitizeHtml.IOptions = {
  allowedTags:
    'p br hr h2 h3 h4 h5 h6 strong b em i u s sub sup small code pre blockquote ul ol li dl dt dd a img div table thead tbody tfoot tr th td'.split(
      ' ',
    ),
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

/** Merchants' HTML passes through here once, on the way in. Pages then show it as it is stored. */
export function cleanHtml(html: string, passes = 4): string {
  const clean = sanitizeHtml(html, options).replace(/\r\n?/g, '\n').trim()
  // Removing a tag can leave others wrongly nested. Going on until nothing changes lets an export come back identical.
  return clean === html || passes === 1 ? clean : cleanHtml(clean, passes - 1)
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const CHARACTERS = Object.fromEntries(
  Object.entries(ESCAPES).map(([character, entity]) => [entity, character]),
)

export const escapeHtml = (text: string) =>
  text.replace(/[&<>"]/g, character => ESCAPES[character]!)

/** The words of cleaned HTML, in which every `<` opens a tag and only four entities remain. */
export function textOf(html: string) {
  return html
    .replace(/<\/?(?:strong|b|em|i|u|s|a)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(?:amp|lt|gt|quot);/g, entity => CHARACTERS[entity]!)
    .replace(/\s+/g, ' ')
    .trim()
}
