import { savePage } from '#domain/content/pages'
import { pageInput } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  body: pageInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    if (isLongHtml(body.bodyHtml)) return runInWorker('savePage', user, body, { key })
    return savePage(db, user, body, { key })
  },
})
