import { showLastNumbers } from '#domain/upkeep/last-numbers'

export default guardedRoute('backups', ({ db }) => {
  return showLastNumbers(db)
})
