import { savePage } from '#domain/content/pages'
import { pageInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const input = await parseBody(event, pageInput)
  const id = idParam(event)
  if (isLongHtml(input.bodyHtml)) return runInWorker('savePage', user, input, id)
  return savePage(db, user, input, id)
})
