import { savePage } from '#domain/content/pages'
import { pageInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const input = await parseBody(event, pageInput)
  if (isLongHtml(input.bodyHtml)) return runInWorker('savePage', user, input)
  return savePage(db, user, input)
})
