import { dismissMissingAddress } from '#domain/content/missing-addresses'

export default guardedRoute('settings', ({ event, db }) => {
  const id = idParam(event)
  return dismissMissingAddress(db, id)
})
