import { showPage } from '#domain/content/pages'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  return showPage(db, slug)
})
