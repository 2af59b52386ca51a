import { showCounts } from '#domain/reports/counts'

export default guardedRoute('dashboard:read', ({ db }) => {
  return showCounts(db)
})
