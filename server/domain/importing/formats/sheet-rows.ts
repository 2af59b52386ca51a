import { sum } from '#shared/pricing/money'
import { fold } from '#shared/texts/text'
import { parseNumber } from '../cells/numbers'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'

// A sheet that people keep by hand also has rows that are no products: headings, sums and rules.

const SUM_WORDS = [
  '(?:grand |sub-? ?|sous-)?totals?',
  'sum',
  '(?:zwischen|gesamt)?summe',
  '(?:ins)?gesamt(?:wert|betrag|preis|bestand)?',
  'итого',
  'ukupno',
  'toplam',
  '[合小][計计]',
]
const SUM_WORD = `(?:${SUM_WORDS.join('|')})`
const ONLY_SUM_OR_RULE = new RegExp(`^(?:${SUM_WORD}|[-=_\`*#~]{3,}):?$`, 'i')
const STARTS_OR_ENDS_WITH_SUM = new RegExp(`^${SUM_WORD}[ :(]|[ (]${SUM_WORD}[):]*$`, 'i')

/** A shop may sell thousands of things whose name starts with "Total". */
const MAX_ROWS_ADDED = 1000

const CODE_FIELDS = ['handle', 'id', 'sku', 'barcode'] as const

function isFilled(cell: Row['cells'][number]) {
  return String(cell).trim() !== ''
}

/** A row's name. Where that is not its first column, a heading or a sum may stand in the first. */
function labelOf(reader: CellReader, row: Row) {
  return reader.text(row, 'name') || String(row.cells[0]).trim()
}

function hasCode(reader: CellReader, row: Row) {
  const label = labelOf(reader, row)
  return CODE_FIELDS.some(field => ![undefined, '', label].includes(reader.text(row, field)))
}

/** In thousandths, so that any currency's prices can be added up. */
function priceOf(reader: CellReader, row: Row) {
  const parsed = parseNumber(reader.text(row, 'price') ?? '', 3, reader.decimalMark('price'))
  return 'value' in parsed ? parsed.value : 0
}

/** A heading has nothing but its words. With just names and prices, it could be a product too. */
function isHeading(reader: CellReader, row: Row, hasSums: boolean) {
  const isAlone = row.cells.filter(isFilled).length === 1
  if (!isAlone || !reader.hasColumn('price') || reader.text(row, 'handle')) return false

  const label = labelOf(reader, row)
  const isName = label === reader.text(row, 'name')
  const couldBeCode = !isName && /\d/.test(label)
  if (label === '' || couldBeCode || !reader.hasColumn('name')) return false

  return row.cells.length > 2 || hasSums || label.endsWith(':')
}

/** "Total garden" is a sum and "Total Eclipse" a product. Only the rest of the sheet tells which. */
function isSum(reader: CellReader, row: Row, section: Row[], allAbove: Row[], heading: string) {
  const label = labelOf(reader, row)
  if (hasCode(reader, row)) return false
  if (ONLY_SUM_OR_RULE.test(label)) return true
  if (!STARTS_OR_ENDS_WITH_SUM.test(label) || allAbove.length === 0) return false

  const namesHeading = heading !== '' && fold(label).includes(fold(heading).replace(/:$/, ''))
  const lacksWhatOthersHave = row.cells.some((cell, index) => {
    return !isFilled(cell) && allAbove.every(other => isFilled(other.cells[index]!))
  })
  const addsUp = [section, allAbove].some(rows => {
    if (rows.length > MAX_ROWS_ADDED) return false
    return sum(rows.map(other => priceOf(reader, other))) === priceOf(reader, row)
  })
  return namesHeading || lacksWhatOthersHave || addsUp
}

/** The headings, sums and rules among a sheet's rows. */
export function findOtherRows(reader: CellReader, rows: Row[]): Set<Row> {
  const hasSums = rows.some(row => STARTS_OR_ENDS_WITH_SUM.test(labelOf(reader, row)))
  const others = new Set<Row>()
  const products: Row[] = []
  let section: Row[] = []
  let heading = ''

  for (const row of rows) {
    if (isSum(reader, row, section, products, heading)) {
      others.add(row)
      section = []
    } else if (isHeading(reader, row, hasSums)) {
      others.add(row)
      section = []
      heading = labelOf(reader, row)
    } else {
      products.push(row)
      section.push(row)
    }
  }
  return others
}

/** Somebody may have added up a platform's export in a spreadsheet. */
export function isClosingSum(row: Row): boolean {
  return ONLY_SUM_OR_RULE.test(String(row.cells[0]).trim())
}
