import { showCounts } from '#domain/reports/counts'

export default guardedRoute('dashboard:read', ({ db, config }) => {
  return showCounts(db, config)
})
