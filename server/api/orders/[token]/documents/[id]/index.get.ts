import * as z from 'zod'
import { getDocument, showDocument } from '#domain/orders/accounting/print-document'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'public',
  summary: 'Read an invoice or a credit note',
  params: z.object({ token: z.string(), id: idParam }),
  handler({ db, params }) {
    const document = getDocument(db, params.token, params.id)
    return showDocument(db, document)
  },
})
