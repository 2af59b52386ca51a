import { buffer } from 'node:stream/consumers'
import type { Font } from 'fontkit'
import { letOthersIn } from '../time'
import { fontFor, loadFont, type FontName } from './fonts'

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- PDFKit's types are declared this way
  namespace PDFKit.Mixins {
    interface PDFFont {
      /** PDFKit takes a font that fontkit has opened, which its types do not say yet. */
      registerFont(name: string, font: Font): this
    }
  }
}

export type Pdf = PDFKit.PDFDocument

interface PdfOptions {
  title: string
  language: string
  size: 'A4' | 'LETTER'
  createdAt: string
  /** All that it will say, which tells the fonts that it needs. */
  text: string
}

function fontsFor(text: string) {
  const names = new Set<FontName>(['regular', 'bold'])
  for (const character of new Set(text.normalize())) names.add(fontFor(character, false))
  return names
}

/** Makes a PDF of what `draw` puts on its pages. PDFKit is loaded when the first one is made. */
export async function createPdf(
  { title, language, size, createdAt, text }: PdfOptions,
  draw: (pdf: Pdf) => Promise<void>,
): Promise<Buffer> {
  const { default: PdfDocument } = await import('pdfkit')
  const pdf = new PdfDocument({
    size,
    margin: 0,
    lang: language,
    bufferPages: true,
    info: { Title: title, Creator: 'Pinecart', CreationDate: new Date(createdAt) },
    // Otherwise it looks for the files of Helvetica, which the build does not have.
    font: '',
  })
  for (const name of fontsFor(text)) pdf.registerFont(name, await loadFont(name))

  await letOthersIn()
  await draw(pdf)
  await letOthersIn()

  pdf.end()
  return buffer(pdf)
}
