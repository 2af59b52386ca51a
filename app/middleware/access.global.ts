import type { Permission } from '#shared/permissions'

declare module 'vue-router' {
  interface RouteMeta {
    permission?: Permission
  }
}

declare module '#app' {
  interface PageMeta {
    permission?: Permission
  }
}

export default defineNuxtRouteMiddleware(to => {
  const { permission } = to.meta
  const { user, can } = useAuth()
  if (!permission || can(permission)) return
  if (!user.value) return navigateTo({ path: '/login', query: { redirect: to.fullPath } })
  return abortNavigation(createError({ statusCode: 403, fatal: import.meta.client }))
})
