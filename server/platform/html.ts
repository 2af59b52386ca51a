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
