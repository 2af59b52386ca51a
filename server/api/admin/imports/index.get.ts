import { listRecentImports } from '#domain/importing/uploads'

export default defineRoute({
  access: 'import-export',
  summary: 'List the imports that are under way',
  handler: ({ db }) => listRecentImports(db),
})
