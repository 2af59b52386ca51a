import { showPictureCopies } from '#domain/importing/pictures/queue'

export default guardedRoute('import-export', ({ db }) => {
  return showPictureCopies(db)
})
