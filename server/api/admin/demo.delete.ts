import { removeDemo } from '#domain/demo/remove'

export default defineRoute({
  access: 'settings',
  summary: 'Remove the demo',
  handler({ db, user }) {
    removeDemo(db, user)
    return { ok: true }
  },
})
