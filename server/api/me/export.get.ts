import { exportOwnData } from '#domain/privacy/own-data'

export default defineRoute({
  access: 'account',
  summary: 'Download your own data',
  sends: 'application/json',
  handler({ event, db, user }) {
    const content = exportOwnData(db, user)
    return sendDownload(event, { name: 'my-data.json', type: 'application/json', content })
  },
})
