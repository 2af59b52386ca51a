import { showBooks } from '#domain/reports/books'

export default defineRoute({
  access: 'dashboard:read',
  handler: ({ db }) => showBooks(db),
})
