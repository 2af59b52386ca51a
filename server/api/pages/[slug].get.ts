import { showPage } from '#domain/content/pages'

export default publicRoute(({ event, db }) => showPage(db, textParam(event, 'slug')))
