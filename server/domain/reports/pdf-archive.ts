import { PassThrough, Readable } from 'node:stream'
import { ZipFile } from 'yazl'
import type { Db } from '#db/client'
import { documents } from '#db/schema'
import { getRow } from '#platform/rows'
import type { Period } from '#shared/schemas/reports'
import { drawDocument, fileNameOf } from '../orders/accounting/pdf'
import { documentSlices } from './slices'
import type { Config } from '#platform/config'

async function* pdfOf(db: Db, config: Config, id: number) {
  const { content } = await drawDocument(db, config, getRow(db, documents, id))
  yield content
}

/** A ZIP file of a period's invoices and credit notes. Each is drawn only when its turn comes. */
export async function* exportDocumentPdfs(
  db: Db,
  config: Config,
  period: Period,
): AsyncGenerator<Buffer> {
  const zip = new ZipFile()
  const output = zip.outputStream.pipe(new PassThrough())
  const { id, kind, number, issuedAt, issuedOn } = documents
  const columns = { id, kind, number, issuedAt, issuedOn }

  for await (const slice of documentSlices(db, period)) {
    for (const document of db.select(columns).from(documents).where(slice).all()) {
      const name = `${document.issuedOn}-${fileNameOf(document)}`
      // A PDF is compressed already.
      const options = { mtime: new Date(document.issuedAt), compress: false }

      zip.addReadStreamLazy(name, options, giveStream => {
        const pdf = Readable.from(pdfOf(db, config, document.id))
        pdf.on('error', error => output.destroy(error))
        giveStream(null, pdf)
      })
    }
  }

  zip.end()
  yield* output
}
