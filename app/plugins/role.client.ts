/** An admin may change someone's role while their page is open. Each answer names the role. */
export default defineNuxtPlugin(nuxtApp => {
  const { currentRoute } = useRouter()
  const { can } = useAuth()
  const user = useUserStore()
  const reloadVisit = useApi(user.loadVisit)

  nuxtApp.hook('api:role', async role => {
    const hasChanged = user.current && user.current.role !== role
    if (!hasChanged || reloadVisit.pending.value) return

    await reloadVisit.run()
    const { permission } = currentRoute.value.meta
    if (user.current && permission && !can(permission)) showError({ statusCode: 403 })
  })
})
