import { listRecentImports } from '#domain/importing/uploads'

export default defineRoute({
  access: 'import-export',
  handler: ({ db }) => listRecentImports(db),
})
