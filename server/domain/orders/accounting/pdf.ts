import type { Db } from '#db/client'
import { createPdf, type Pdf } from '#platform/pdf/create'
import { addRow, addRule, makeRoom, MARGIN, type Cell, type Flow } from '#platform/pdf/flow'
import { drawLine, lineHeightOf, widthOf, type Box, type TextStyle } from '#platform/pdf/text'
import { createPacer } from '#platform/time'
import { sum } from '#shared/pricing/money'
import type { Document } from './documents'
import { showDocument, type PrintedDocument } from './print-document'
import type { Config } from '#platform/config'
import { readLogo } from '../../look/brand'

// Lays a document out on paper. Its words and figures are those of its page, from print-document.ts.

export interface PdfFile {
  name: string
  content: Buffer
}

const INK = '#1c1917'
const GREY = '#57534e'
const FAINT = '#d6d3d1'

const PLAIN: TextStyle = { size: 9.5, color: INK }
const QUIET: TextStyle = { size: 9.5, color: GREY }
const SMALL: TextStyle = { size: 8, color: GREY }
const STRONG: TextStyle = { size: 11, color: INK, isBold: true }
const HEADING: TextStyle = { size: 16, color: INK, isBold: true }

const GAP = 14
const LOGO_WIDTH = 170
const LOGO_HEIGHT = 42
const SPACE_BETWEEN_PARTS = 26
const LETTER_COUNTRIES = ['US', 'CA', 'MX']
const FIGURES = ['quantity', 'unitPrice', 'discount', 'rates', 'net'] as const

function cell(box: Box, style: TextStyle, ...texts: string[]): Cell {
  return { ...box, paragraphs: texts.map(text => ({ text, style })) }
}

/** The part of the page's width between two shares of it. */
function span(pdf: Pdf, from: number, to: number, align?: Box['align']): Box {
  const width = pdf.page.width - 2 * MARGIN
  return { left: MARGIN + from * width, width: (to - from) * width, align }
}

function drawLogo(flow: Flow, logo: Buffer) {
  flow.pdf.image(logo, MARGIN, flow.top, { fit: [LOGO_WIDTH, LOGO_HEIGHT] })
  flow.top += LOGO_HEIGHT + GAP
}

function drawHead(flow: Flow, { seller, title, brand }: PrintedDocument) {
  const titleStyle = { ...HEADING, color: brand.color }
  const left = span(flow.pdf, 0, 0.52)
  const right = span(flow.pdf, 0.55, 1, 'right')
  addRow(flow, [cell(left, HEADING, seller.name), cell(right, titleStyle, title)])

  const details = [...seller.address.split('\n'), seller.email, ...seller.taxNumbers]
  for (const detail of details) addRow(flow, [cell(left, QUIET, detail)])
}

function addEntry(flow: Flow, { label, value }: PrintedDocument['total'], style = PLAIN) {
  const labelCell = cell(span(flow.pdf, 0.45, 0.76), style === PLAIN ? QUIET : style, label)
  addRow(flow, [labelCell, cell(span(flow.pdf, 0.77, 1, 'right'), style, value)])
}

/** The buyer and the facts stand side by side. */
function drawParties(flow: Flow, { buyer, facts }: PrintedDocument) {
  makeRoom(flow, 20 * lineHeightOf(PLAIN))
  const beside = { ...flow }

  addRow(flow, [cell(span(flow.pdf, 0, 0.42), PLAIN, ...buyer)])
  for (const fact of facts) addEntry(beside, fact)
  flow.top = Math.max(flow.top, beside.top)
}

/** Each column of figures is as wide as its longest, and the names get the rest. */
function columnsOf(pdf: Pdf, { lines, headings }: PrintedDocument) {
  const used = FIGURES.filter(figure => lines.some(line => line[figure]))
  const widths = used.map(figure => {
    const longest = lines.map(line => line[figure]).sort((a, b) => b.length - a.length)[0]!
    const texts = [longest, ...headings[figure].split(' ')]
    return GAP + Math.max(...texts.map(text => widthOf(pdf, text, PLAIN)))
  })

  const whole = span(pdf, 0, 1)
  const name: Box = { left: whole.left, width: whole.width - sum(widths) }
  const figures = used.map((figure, index) => {
    const left = name.left + name.width + sum(widths.slice(0, index))
    const box: Box = { left: left + GAP / 4, width: widths[index]! - GAP / 4, align: 'right' }
    return { figure, box }
  })
  return { whole, name, figures }
}

async function drawLines(flow: Flow, printed: PrintedDocument) {
  const { headings } = printed
  const { whole, name, figures } = columnsOf(flow.pdf, printed)
  const pause = createPacer()

  function drawHeadings() {
    const cells = figures.map(({ figure, box }) => cell(box, QUIET, headings[figure]))
    addRow(flow, [cell(name, QUIET, headings.name), ...cells])
    addRule(flow, whole, printed.brand.color)
  }

  drawHeadings()
  flow.onNewPage = drawHeadings
  for (const line of printed.lines) {
    const nameCell = cell(name, PLAIN, line.name)
    nameCell.paragraphs.push({ text: line.sku ?? '', style: SMALL })

    const cells = figures.map(({ figure, box }) => cell(box, PLAIN, line[figure]))
    addRow(flow, [nameCell, ...cells])
    addRule(flow, whole, FAINT)
    await pause()
  }
  flow.onNewPage = undefined
}

function drawSums(flow: Flow, { sums, total, payments, brand }: PrintedDocument) {
  makeRoom(flow, (sums.length + payments.length + 2) * lineHeightOf(PLAIN))

  for (const entry of sums) addEntry(flow, entry)
  addRule(flow, span(flow.pdf, 0.45, 1), brand.color)
  addEntry(flow, total, STRONG)
  for (const entry of payments) addEntry(flow, entry)
}

function numberPages(pdf: Pdf, title: string) {
  const { count } = pdf.bufferedPageRange()
  if (count === 1) return

  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index)
    const top = pdf.page.height - MARGIN + GAP
    drawLine(pdf, `${title} · ${index + 1}/${count}`, span(pdf, 0, 1, 'right'), top, SMALL)
  }
}

async function draw(pdf: Pdf, printed: PrintedDocument, logo?: Buffer) {
  const flow: Flow = { pdf, top: MARGIN }

  if (logo) drawLogo(flow, logo)
  drawHead(flow, printed)
  flow.top += SPACE_BETWEEN_PARTS
  drawParties(flow, printed)
  flow.top += SPACE_BETWEEN_PARTS
  await drawLines(flow, printed)
  drawSums(flow, printed)
  flow.top += SPACE_BETWEEN_PARTS

  for (const text of printed.note.split('\n').filter(Boolean)) {
    addRow(flow, [cell(span(pdf, 0, 1), PLAIN, text)])
  }
  numberPages(pdf, printed.title)
}

/** A prefix is the merchant's text. In a file's name it keeps only what is safe in a header and a path. */
export function fileNameOf({ id, kind, number }: Pick<Document, 'id' | 'kind' | 'number'>): string {
  const name = number?.replace(/[^\w-]/g, '_') ?? `sample-${id}`
  return `${kind.replace('_', '-')}-${name}.pdf`
}

export async function drawDocument(db: Db, config: Config, document: Document): Promise<PdfFile> {
  const printed = showDocument(db, document)
  const logo = await readLogo(db, config)
  const options = {
    title: printed.title,
    language: printed.language,
    size: LETTER_COUNTRIES.includes(document.country) ? 'LETTER' : 'A4',
    createdAt: document.issuedAt,
    text: JSON.stringify(printed),
  } as const

  const content = await createPdf(options, pdf => draw(pdf, printed, logo))
  return { name: fileNameOf(document), content }
}
