import { readStorefront } from '#domain/content/storefront'
import { customCssUrlOf } from '#domain/look/custom-css'

export default defineRoute({
  access: 'public',
  summary: 'Read the shop’s own CSS',
  sends: 'text/css',
  handler({ event, db }) {
    const { customCss } = readStorefront(db)

    const isCurrentUrl = event.path === customCssUrlOf(customCss)
    if (isCurrentUrl) setResponseHeader(event, 'cache-control', CACHE_FOR_GOOD)
    setResponseHeader(event, 'content-type', 'text/css; charset=utf-8')
    return customCss
  },
})
