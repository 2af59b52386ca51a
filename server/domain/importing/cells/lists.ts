import type { Detail } from '#shared/catalog/products'

// A cell may hold a list, "clay, gift", or a category's path, "Kitchen > Cloth". A backslash
// before a comma, a ">" or another backslash makes it part of the text.

const LIST_ITEM = /(?:\\[\\,>]|[^,])+/g
const PATH_PART = /(?:\\[\\,>]|[^>])+/g
const SPECIAL_CHARACTER = /[\\,>]/g
const ESCAPED_CHARACTER = /\\([\\,>])/g

// A URL may hold commas of its own, so a comma separates only before a space or the next URL.
const URL_SEPARATOR = /,\s+|,(?=https?:)/

/** The escapes stay in the parts, so that a part can be split again. */
function splitInto(text: string, partPattern: RegExp): string[] {
  const parts = text.match(partPattern) ?? []
  return parts.map(part => part.trim()).filter(Boolean)
}

export function escapeSeparators(text: string): string {
  return text.replace(SPECIAL_CHARACTER, '\\$&')
}

export function unescapeSeparators(text: string): string {
  return text.replace(ESCAPED_CHARACTER, '$1')
}

/** The items between commas, each only once. */
export function parseList(text: string): string[] {
  const items = splitInto(text, LIST_ITEM).map(unescapeSeparators)
  return [...new Set(items)]
}

/** The names in one path, outermost first. */
export function parseCategoryPath(text: string): string[] {
  return splitInto(text, PATH_PART).map(unescapeSeparators)
}

/** A list of paths, without the empty ones. */
export function parseCategoryPaths(text: string): string[][] {
  const paths = splitInto(text, LIST_ITEM).map(parseCategoryPath)
  return paths.filter(path => path.length > 0)
}

export function parseUrls(text: string): string[] {
  return text
    .split(URL_SEPARATOR)
    .map(url => url.trim().replaceAll('\\,', ','))
    .filter(Boolean)
}

/** A name for something that a file knows only by its slug: "sweet-things" is "Sweet Things". */
export function nameFromSlug(slug: string): string {
  const words = slug.split(/[-_]/).filter(Boolean)
  return words.map(word => word.charAt(0).toUpperCase() + word.slice(1)).join(' ')
}

const DETAIL = /^((?:\\.|[^:\\])*):(.*)$/

/** A line for each, as in "Material: Oak". A colon in a name is escaped. */
export function formatDetails(details: Detail[]): string {
  const lines = details.map(({ name, value }) => `${name.replace(/[\\:]/g, '\\$&')}: ${value}`)
  return lines.join('\n')
}

export function parseDetails(text: string): Detail[] {
  return text.split('\n').map(line => {
    const [, name = '', value = line] = DETAIL.exec(line) ?? []
    return { name: name.replace(/\\(.)/g, '$1'), value }
  })
}
