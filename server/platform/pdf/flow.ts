import type { Pdf } from './create'
import { drawLine, lineHeightOf, wrap, type Box, type TextStyle } from './text'

// Rows of text, one below the other, over as many pages as they need.

export const MARGIN = 52

interface Paragraph {
  text: string
  style: TextStyle
}

/** Some paragraphs in one column of a row. */
export interface Cell extends Box {
  paragraphs: Paragraph[]
}

export interface Flow {
  pdf: Pdf
  /** Where the next row starts. */
  top: number
  /** What every new page starts with, such as a table's headings. */
  onNewPage?: () => void
}

function linesOf(pdf: Pdf, { paragraphs, width }: Cell): Paragraph[] {
  return paragraphs.flatMap(({ text, style }) => {
    return wrap(pdf, text, width, style).map(line => ({ text: line, style }))
  })
}

function heightOf(lines: Paragraph[]) {
  return lines.reduce((height, line) => height + lineHeightOf(line.style), 0)
}

/** Starts a new page, unless so much still fits on this one. */
export function makeRoom(flow: Flow, height: number): void {
  const bottom = flow.pdf.page.height - MARGIN
  if (flow.top + height <= bottom || flow.top === MARGIN) return

  flow.pdf.addPage()
  flow.top = MARGIN
  flow.onNewPage?.()
}

/** A row is never split between two pages. */
export function addRow(flow: Flow, cells: Cell[]): void {
  const wrapped = cells.map(cell => ({ cell, lines: linesOf(flow.pdf, cell) }))
  const height = Math.max(...wrapped.map(({ lines }) => heightOf(lines)))
  makeRoom(flow, height)

  for (const { cell, lines } of wrapped) {
    let top = flow.top
    for (const { text, style } of lines) {
      drawLine(flow.pdf, text, cell, top, style)
      top += lineHeightOf(style)
    }
  }
  flow.top += height
}

/** A thin line across a box, with a little space above and below. */
export function addRule(flow: Flow, { left, width }: Box, color: string): void {
  const y = flow.top + 3
  flow.pdf
    .moveTo(left, y)
    .lineTo(left + width, y)
    .lineWidth(0.5)
    .stroke(color)
  flow.top += 8
}
