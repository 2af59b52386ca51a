import { showPage } from '#domain/settings/pages'

export default publicRoute(({ event, db }) => showPage(db, textParam(event, 'slug')))
