import { listStaff } from '#domain/team/staff'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('team:read', ({ event, db }) => {
  const { q } = parseQuery(event, listQuery)
  return listStaff(db, q)
})
