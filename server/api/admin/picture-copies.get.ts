import { copyingState } from '#domain/importing/pictures/queue'

export default guardedRoute('import-export', ({ db }) => {
  return copyingState(db)
})
