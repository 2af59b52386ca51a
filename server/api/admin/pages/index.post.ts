import { savePage } from '#domain/content/edit-pages'
import { pageInput } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  summary: 'Add a page',
  body: pageInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    if (isLongHtml(body.bodyHtml)) return runInWorker('savePage', user, body, { key })
    return savePage(db, user, body, { key })
  },
})
