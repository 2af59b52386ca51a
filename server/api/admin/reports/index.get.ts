import { showBooks } from '#domain/reports/books'

export default guardedRoute('dashboard:read', ({ db }) => {
  return showBooks(db)
})
