import { removeDemo } from '#domain/demo/remove'

export default defineRoute({
  access: 'settings',
  handler({ db, user }) {
    removeDemo(db, user)
    return { ok: true }
  },
})
