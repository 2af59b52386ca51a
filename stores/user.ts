import type * as z from 'zod'
import type { Visit } from '#shared/api'
import type { ProfileInput, setPasswordInput, SetupInput, signInInput, signUpInput } from '#shared/schemas/account'

/** Who is signed in. The sign-in itself is an HttpOnly cookie, which no script can read. */
export const useUserStore = defineStore('user', () => {
  const { $api } = useNuxtApp()
  const router = useRouter()
  const shop = useShopStore()
  const cart = useCartStore()
  const current = ref<Visit['user']>(null)

  /** Fills the stores that every page reads: on the server for the first paint, and whenever the person changes. */
  async function loadVisit() {
    const visit = await $api('/api/visit')
    current.value = visit.user
    cart.confirmed = visit.cart
    shop.$patch({ info: visit.shop, language: visit.language, theme: visit.theme })
  }

  async function signIn(body: z.output<typeof signInInput>) {
    await $api('/api/auth/sign-in/email', { method: 'POST', body })
    await loadVisit()
  }

  async function signUp(body: z.output<typeof signUpInput>) {
    await $api('/api/auth/sign-up/email', { method: 'POST', body })
    await loadVisit()
  }

  async function setUp(body: SetupInput) {
    await $api('/api/setup', { method: 'POST', body })
    await loadVisit()
  }

  async function setPassword(body: z.output<typeof setPasswordInput>) {
    await $api('/api/auth/set-password', { method: 'POST', body })
    await loadVisit()
  }

  async function deleteAccount(body: { password: string }) {
    await $api('/api/me', { method: 'DELETE', body })
    await signOut()
  }

  async function signOut() {
    await $api('/api/auth/sign-out', { method: 'POST' })
    await router.push('/')
    await loadVisit()
  }

  /** The server no longer knows this sign-in: ask for it again, and come back here afterwards. */
  async function expire() {
    current.value = null
    const { path, fullPath } = router.currentRoute.value
    if (path !== '/login') await router.push({ path: '/login', query: { redirect: fullPath } })
  }

  async function update(body: ProfileInput) {
    current.value = (await $api('/api/me', { method: 'PATCH', body })).user
  }

  return { current, loadVisit, signIn, signUp, setUp, setPassword, deleteAccount, signOut, expire, update }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUserStore, import.meta.hot))
