import type { Permission } from '#shared/permissions'

declare module 'vue-router' {
  interface RouteMeta {
    permission?: Permission
    /** The header has no menu and no search, so that nothing leads away. */
    plain?: boolean
  }
}

declare module '#app' {
  interface PageMeta {
    permission?: Permission
    plain?: boolean
  }
}

/** Leads a guest to the login, and shows anyone else without the page's permission a 403. */
export default defineNuxtRouteMiddleware(async to => {
  const { user, can, isStaff, startPage } = useAuth()
  const userStore = useUserStore()
  const { permission } = to.meta
  if (!permission || can(permission)) return

  // The role may have been raised since this tab was loaded.
  if (import.meta.client && user.value) await userStore.loadVisit()
  if (can(permission)) return

  if (!user.value) return navigateTo({ path: '/login', query: { redirect: to.fullPath } })

  const hasOtherStart = to.path === '/admin' && isStaff.value
  if (hasOtherStart || user.value.needsTwoFactor) return navigateTo(startPage.value)

  const forbidden = createError({ statusCode: 403, fatal: import.meta.client })
  return abortNavigation(forbidden)
})
