import * as z from 'zod'
import { drawDocument } from '#domain/orders/accounting/pdf'
import { getDocument } from '#domain/orders/accounting/print-document'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'public',
  summary: 'Download an invoice or a credit note as PDF',
  sends: 'application/pdf',
  params: z.object({ token: z.string(), id: idParam }),
  async handler({ event, db, config, params }) {
    const document = getDocument(db, params.token, params.id)
    const { name, content } = await drawDocument(db, config, document)
    return sendDownload(event, { name, type: 'application/pdf', content })
  },
})
