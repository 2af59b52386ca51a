import { showForEditing } from '#domain/catalog/inventory'

export default guardedRoute('products:read', ({ event, db }) => showForEditing(db, idParam(event)))
