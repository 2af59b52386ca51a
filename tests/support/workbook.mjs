import { buffer } from 'node:stream/consumers'
import yazl from 'yazl'

const WORKBOOK = `<workbook xmlns:r="relationships">
  <sheets><sheet name="Products" sheetId="1" r:id="rId1"/></sheets>
</workbook>`

const RELATIONSHIPS = `<Relationships>
  <Relationship Id="rId1" Target="worksheets/sheet1.xml"/>
</Relationships>`

/** One row's XML, from its cells by their column: `rowXml(2, { A: 'Mug', B: 5 })`. */
export function rowXml(number, cells) {
  const cellsXml = Object.entries(cells).map(([column, value]) => {
    if (typeof value === 'number') return `<c r="${column}${number}"><v>${value}</v></c>`
    return `<c r="${column}${number}" t="inlineStr"><is><t>${value}</t></is></c>`
  })
  return `<row r="${number}">${cellsXml.join('')}</row>`
}

/** An .xlsx file with one sheet of these rows, for what no spreadsheet library would write. */
export function workbookOf(rowsXml, otherFiles = {}) {
  const files = {
    'xl/workbook.xml': WORKBOOK,
    'xl/_rels/workbook.xml.rels': RELATIONSHIPS,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rowsXml}</sheetData></worksheet>`,
    ...otherFiles,
  }

  const zip = new yazl.ZipFile()
  // A fixed time makes the same bytes every time.
  const options = { mtime: new Date(2026, 0, 1) }
  for (const [path, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), path, options)
  zip.end()
  return buffer(zip.outputStream)
}
