import { savePage } from '#domain/content/edit-pages'
import { idParams } from '#shared/schemas/common'
import { pageInput } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  summary: 'Save a page',
  params: idParams,
  body: pageInput,
  repeat: 'step',
  handler({ db, user, params, body, key }) {
    if (isLongHtml(body.bodyHtml))
      return runInWorker('savePage', user, body, { id: params.id, key })
    return savePage(db, user, body, { id: params.id, key })
  },
})
