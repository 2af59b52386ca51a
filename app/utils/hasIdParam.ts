import type { RouteLocationNormalized } from 'vue-router'

/** For a page's `validate`: an `[id]` that is no number gives a 404 without a request. */
export function hasIdParam(route: RouteLocationNormalized): boolean {
  return Number(route.params.id) > 0
}
