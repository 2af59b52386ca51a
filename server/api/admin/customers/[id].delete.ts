import { eraseCustomer } from '#domain/people/erase-customer'

export default guardedRoute('users', ({ event, db, user }) => {
  const id = idParam(event)
  return eraseCustomer(db, user, id)
})
