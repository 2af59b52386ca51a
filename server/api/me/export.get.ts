import { exportOwnData } from '#domain/privacy/own-data'

export default defineRoute({
  access: 'account',
  handler({ event, db, user }) {
    const content = exportOwnData(db, user)
    return sendDownload(event, { name: 'my-data.json', type: 'application/json', content })
  },
})
