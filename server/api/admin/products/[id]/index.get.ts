import { showForEditing } from '#domain/catalog/admin-products'

export default guardedRoute('products:read', ({ event, db }) => showForEditing(db, idParam(event)))
