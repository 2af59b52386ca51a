import { fold } from '#shared/text'
import { escapeHtml } from '#platform/html'

// With the words that Excel writes for TRUE and FALSE in other languages.
const YES = new Set(
  'true 1 yes y x continue notify wahr ja vrai oui verdadero si истина да tacno da dogru evet'.split(
    ' ',
  ),
)
const NO = new Set(
  'false 0 no n deny falsch nein faux non falso ложь нет netacno ne yanlis hayir'.split(' '),
)

export function readFlag(text: string) {
  const word = fold(text)
  if (YES.has(word)) return true
  return NO.has(word) ? false : undefined
}

/** Splits on a separator, except where a backslash escapes it. The escapes stay, for `unescape` or a further split. */
function splitOn(text: string, separator: ',' | '>') {
  return (text.match(new RegExp(`(?:\\\\[\\\\,>]|[^${separator}])+`, 'g')) ?? [])
    .map(part => part.trim())
    .filter(Boolean)
}

export const unescape = (text: string) => text.replace(/\\([\\,>])/g, '$1')

export const readList = (text: string) => [...new Set(splitOn(text, ',').map(unescape))]

export const readPath = (text: string) => splitOn(text, '>').map(unescape)

export const readPaths = (text: string) =>
  splitOn(text, ',')
    .map(readPath)
    .filter(path => path.length)

/** Picture addresses may hold commas of their own, so a comma splits only before the next address. */
export const readUrls = (text: string) =>
  text
    .split(/,\s+|,(?=https?:)/)
    .map(url => url.trim().replaceAll('\\,', ','))
    .filter(Boolean)

const BLOCK = '(?:p|div|ul|ol|li|h[1-6]|table|thead|tbody|tr|td|th|blockquote|pre|hr|br)\\b'
const AROUND_BLOCKS = new RegExp(`\\s*(</?${BLOCK}[^<>]*>)\\s*`, 'gi')
const HAS_BLOCK = new RegExp(`</?(?!br)${BLOCK}`, 'i')

/** HTML for a description in which line breaks count, as they do in WordPress and in a spreadsheet's cell. */
export function withParagraphs(text: string) {
  const html = /<\/[a-z]+\d?>|<(?:br|img|hr|p)\b[^<>]*>|&#?\w+;/i.test(text)
    ? text
    : escapeHtml(text)
  return html
    .split(/\n\s*\n/)
    .filter(part => part.trim())
    .map(part => {
      const inner = part.trim().replace(AROUND_BLOCKS, '$1').replaceAll('\n', '<br>')
      return HAS_BLOCK.test(inner) ? inner : `<p>${inner}</p>`
    })
    .join('')
}

/** A date with its month in English, or as a spreadsheet's count of days since the end of 1899. */
function spelledDay(text: string) {
  const time = /^\d{5}$/.test(text)
    ? Date.UTC(1899, 11, 30 + Number(text))
    : /[a-z]{3}.*\d{4}$/i.test(text)
      ? Date.parse(`${text} UTC`)
      : Number.NaN
  return Number.isNaN(time) ? [] : [new Date(time).toISOString().slice(0, 10)]
}

/** The calendar days that a date may mean. 01/02/2026 means either of two. */
export function possibleDays(text: string) {
  const day = (year: string, month: string, date: string) =>
    `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`
  const [, a = '', b = '', c = ''] =
    /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})(?!\d)/.exec(text) ?? []
  if (!a) return spelledDay(text)
  return (a.length === 4 ? [day(a, b, c)] : [day(c, a, b), day(c, b, a)]).filter(
    iso => !Number.isNaN(Date.parse(iso)),
  )
}
