import { showPictureCopies } from '#domain/importing/pictures/queue'

export default defineRoute({
  access: 'import-export',
  summary: 'Read how far linked pictures have been copied',
  handler: ({ db }) => showPictureCopies(db),
})
