import type { Pdf } from './create'
import { fontFor, type FontName } from './fonts'

// PDFKit wraps and aligns text of one font. A name such as "Müller 株式会社" needs two.

export interface TextStyle {
  size: number
  color: string
  isBold?: boolean
}

export interface Box {
  left: number
  width: number
  align?: 'left' | 'right'
}

interface Run {
  font: FontName
  text: string
}

const LINE_SPACING = 1.45

/** A word with the spaces after it. Chinese and Japanese may break after any character. */
const WORD = /[\u2E80-\u9FFF] *|[^ \u2E80-\u9FFF]+ *| +/gu
const INVISIBLE = /[^\P{C}\n]|\p{Variation_Selector}/gu

export function lineHeightOf({ size }: TextStyle): number {
  return size * LINE_SPACING
}

function runsOf(text: string, { isBold = false }: TextStyle) {
  const runs: Run[] = []
  for (const character of text) {
    const font = fontFor(character, isBold)
    const last = runs.at(-1)
    if (last?.font === font) last.text += character
    else runs.push({ font, text: character })
  }
  return runs
}

function widthOfRun(pdf: Pdf, { font, text }: Run, { size }: TextStyle) {
  return pdf.font(font, size).widthOfString(text)
}

export function widthOf(pdf: Pdf, text: string, style: TextStyle): number {
  let width = 0
  for (const run of runsOf(text, style)) width += widthOfRun(pdf, run, style)
  return width
}

function wrapParagraph(pdf: Pdf, paragraph: string, width: number, style: TextStyle) {
  const fits = (text: string) => widthOf(pdf, text.trimEnd(), style) <= width
  const words = paragraph.match(WORD) ?? []
  // A word that is wider than a whole line breaks anywhere.
  const pieces = words.flatMap(word => (fits(word) ? [word] : [...word]))

  const lines: string[] = []
  let line = ''
  for (const piece of pieces) {
    if (line !== '' && !fits(line + piece)) {
      lines.push(line.trimEnd())
      line = ''
    }
    line += piece
  }
  return [...lines, line.trimEnd()]
}

/** The lines that a text has at this width. An empty text has none. */
export function wrap(pdf: Pdf, text: string, width: number, style: TextStyle): string[] {
  const visible = text.normalize().replaceAll('\t', ' ').replace(INVISIBLE, '')
  if (visible === '') return []
  return visible.split('\n').flatMap(paragraph => wrapParagraph(pdf, paragraph, width, style))
}

export function drawLine(pdf: Pdf, line: string, box: Box, top: number, style: TextStyle): void {
  const baseline = top + style.size
  let x = box.left
  if (box.align === 'right') x += box.width - widthOf(pdf, line, style)

  pdf.fillColor(style.color)
  for (const run of runsOf(line, style)) {
    const width = widthOfRun(pdf, run, style)
    pdf.text(run.text, x, baseline, { lineBreak: false, baseline: 'alphabetic' })
    x += width
  }
}
