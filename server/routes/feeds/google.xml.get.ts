import { writeGoogleFeed } from '#domain/content/google-feed'

export default defineRoute({
  access: 'public',
  summary: 'Read the Google Merchant feed',
  sends: 'application/xml',
  handler({ event, db, config }) {
    setResponseHeader(event, 'content-type', 'application/xml; charset=utf-8')
    return streamBody(event, writeGoogleFeed(db, config.url))
  },
})
