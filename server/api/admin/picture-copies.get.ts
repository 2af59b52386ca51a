import { showPictureCopies } from '#domain/importing/pictures/queue'

export default defineRoute({
  access: 'import-export',
  handler: ({ db }) => showPictureCopies(db),
})
