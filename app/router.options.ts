import type { RouterConfig } from '@nuxt/schema'

/** The middleware may send a visitor from any page to these. */
const REDIRECT_TARGETS = ['/login']

/** `/admin` for `/admin/orders/7`. */
function sectionOf(path: string): string {
  const [, firstPart] = path.toLowerCase().split('/')
  return `/${firstPart}`
}

export default {
  /** The server builds a router for each request, which needs only the routes near its own page. */
  routes(allRoutes) {
    // In development, the router warns of every link that it has no route for.
    if (import.meta.client || import.meta.dev) return allRoutes

    const section = sectionOf(useRequestURL().pathname)
    const prefix = `${section}/`
    const ofSection = allRoutes.filter(({ path }) => path === section || path.startsWith(prefix))
    if (ofSection.length === 0) return allRoutes

    return allRoutes.filter(
      route => ofSection.includes(route) || REDIRECT_TARGETS.includes(route.path),
    )
  },
} satisfies RouterConfig
