import { posix } from 'node:path'
import { childrenNamed, readElements, type Archive, type XmlElement } from './archive'

export interface Sheet {
  name: string
  path: string
}

/** What a workbook keeps apart from its sheets' cells. */
export interface WorkbookParts {
  sheets: Sheet[]
  /** A cell with text holds its position in this list. */
  sharedStrings: string[]
  /** A date is a number whose style shows it as one. These are the styles' positions. */
  dateStyles: Set<number>
  /** The time of day 0. */
  epoch: number
}

const WORKBOOK_PATH = 'xl/workbook.xml'
const RELATIONSHIPS_PATH = 'xl/_rels/workbook.xml.rels'
const STYLES_PATH = 'xl/styles.xml'
const SHARED_STRINGS_PATH = 'xl/sharedStrings.xml'

const EPOCH = Date.UTC(1899, 11, 30)
const OLD_MAC_EPOCH = Date.UTC(1904, 0, 1)

/** The ids of the number formats for dates and times that every workbook has. */
const BUILT_IN_DATE_FORMATS = [
  { from: 14, to: 22 },
  { from: 27, to: 36 },
  { from: 45, to: 47 },
  { from: 50, to: 58 },
  { from: 71, to: 81 },
]

/** Quoted text, a colour or currency in brackets, and a character that is escaped or a spacer. */
const LITERAL_IN_FORMAT = /"[^"]*"|\[[^[\]]*\]|[\\_*]./g
const DAY_OR_YEAR_OR_TIME = /[dyh]|m.s|mmm/i
const DIGIT_PLACEHOLDER = /[#?]|^[^s]*0/i

/** How a character that XML cannot hold is written, as in _x000D_. */
const ESCAPED_CHARACTER = /_x([\dA-F]{4})_/g

export function unescapeText(text: string): string {
  return text.replace(ESCAPED_CHARACTER, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
}

/** A text may come in runs, each with its own font. */
export function textOf(element: XmlElement): string {
  const runs = [element, ...childrenNamed(element, 'r')]
  const pieces = runs.flatMap(run => childrenNamed(run, 't'))
  return unescapeText(pieces.map(piece => piece.text).join(''))
}

async function readSheets(archive: Archive): Promise<Sheet[]> {
  const paths = new Map<string | undefined, string>()
  for await (const { attributes } of readElements(archive, RELATIONSHIPS_PATH, 'Relationship')) {
    // A target is either absolute, or relative to the workbook's folder.
    const absolutePath = posix.resolve('/xl', attributes.Target ?? '')
    paths.set(attributes.Id, absolutePath.slice(1))
  }

  const sheets: Sheet[] = []
  for await (const { attributes } of readElements(archive, WORKBOOK_PATH, 'sheet')) {
    const idAttribute = Object.keys(attributes).find(name => name.endsWith(':id')) ?? 'id'
    const path = paths.get(attributes[idAttribute])
    if (path) sheets.push({ name: attributes.name ?? '', path })
  }
  return sheets
}

async function readSharedStrings(archive: Archive): Promise<string[]> {
  const strings: string[] = []
  for await (const item of readElements(archive, SHARED_STRINGS_PATH, 'si')) {
    strings.push(textOf(item))
  }
  return strings
}

function isDateFormat(id: number, formatCode?: string): boolean {
  if (formatCode === undefined) {
    return BUILT_IN_DATE_FORMATS.some(({ from, to }) => id >= from && id <= to)
  }
  const symbols = formatCode.replace(LITERAL_IN_FORMAT, '')
  return DAY_OR_YEAR_OR_TIME.test(symbols) && !DIGIT_PLACEHOLDER.test(symbols)
}

async function readDateStyles(archive: Archive): Promise<Set<number>> {
  const formatCodes = new Map<number, string | undefined>()
  for await (const formats of readElements(archive, STYLES_PATH, 'numFmts')) {
    for (const { attributes } of formats.children) {
      formatCodes.set(Number(attributes.numFmtId), attributes.formatCode)
    }
  }

  const dateStyles = new Set<number>()
  for await (const styles of readElements(archive, STYLES_PATH, 'cellXfs')) {
    for (const [position, { attributes }] of styles.children.entries()) {
      const formatId = Number(attributes.numFmtId)
      if (isDateFormat(formatId, formatCodes.get(formatId))) dateStyles.add(position)
    }
  }
  return dateStyles
}

async function readEpoch(archive: Archive): Promise<number> {
  for await (const { attributes } of readElements(archive, WORKBOOK_PATH, 'workbookPr')) {
    if (attributes.date1904 === '1' || attributes.date1904 === 'true') return OLD_MAC_EPOCH
  }
  return EPOCH
}

export async function readWorkbookParts(archive: Archive): Promise<WorkbookParts> {
  const sheets = await readSheets(archive)
  if (sheets.length === 0) throw new Error('The archive has no sheets')

  return {
    sheets,
    sharedStrings: await readSharedStrings(archive),
    dateStyles: await readDateStyles(archive),
    epoch: await readEpoch(archive),
  }
}
