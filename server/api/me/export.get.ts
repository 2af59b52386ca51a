import { exportOwnData } from '#domain/people/own-data'

export default guardedRoute('account', ({ event, db, user }) =>
  sendDownload(event, 'my-data.json', 'application/json', [
    JSON.stringify(exportOwnData(db, user), null, 2),
  ]),
)
