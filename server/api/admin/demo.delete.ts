import { removeDemo } from '#domain/demo/remove'

export default guardedRoute('settings', ({ db, user }) => {
  removeDemo(db, user)
  return { ok: true }
})
