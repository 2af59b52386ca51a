import type { RouterConfig } from '@nuxt/schema'

export default {
  // The server makes a router for each request, and a catalogue's page never leads it elsewhere.
  routes(routes) {
    const isForCatalog = import.meta.server && useRequestEvent()!.path.startsWith('/products')
    return isForCatalog ? routes.filter(route => !route.path.startsWith('/admin')) : routes
  },
} satisfies RouterConfig
