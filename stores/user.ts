import type * as z from 'zod'
import type { Visit } from '#shared/api'
import type {
  PreferencesInput,
  ProfileInput,
  setPasswordInput,
  SetupInput,
  signInInput,
  signUpInput,
} from '#shared/schemas/account'

/** Who is signed in. The sign-in itself is an HttpOnly cookie, which no script can read. */
export const useUserStore = defineStore('user', () => {
  const { $api } = useNuxtApp()
  const router = useRouter()
  const shop = useShopStore()
  const cart = useCartStore()
  const current = ref<Visit['user']>(null)
  const tellTabs = useTabEvent('user', ({ userId }) =>
    userId && userId === (current.value?.id ?? userId) ? loadVisit() : startAfresh(),
  )

  /** Fills the stores that every page reads: on the server for the first paint, and whenever the person changes. */
  async function loadVisit() {
    const visit = await $api('/api/visit')
    current.value = visit.user
    cart.confirmed = visit.cart
    shop.$patch({ info: visit.shop, language: visit.language, theme: visit.theme })
  }

  /** Leaves the page first, since it may show the person's data, and their stores are about to be reset. */
  async function startAfresh() {
    await router.push('/')
    await loadVisit()
  }

  async function enter(request: Promise<unknown>) {
    await request
    await loadVisit()
    tellTabs({ userId: current.value?.id })
  }

  const signIn = (body: z.output<typeof signInInput>) =>
    enter($api('/api/auth/sign-in/email', { method: 'POST', body }))
  const signUp = (body: z.output<typeof signUpInput>) =>
    enter($api('/api/auth/sign-up/email', { method: 'POST', body }))
  const setUp = (body: SetupInput) => enter($api('/api/setup', { method: 'POST', body }))
  const setPassword = (body: z.output<typeof setPasswordInput>) =>
    enter($api('/api/auth/set-password', { method: 'POST', body }))

  async function signOut() {
    await $api('/api/auth/sign-out', { method: 'POST' })
    tellTabs({})
    await startAfresh()
  }

  async function deleteAccount(body: { password: string }) {
    await $api('/api/me', { method: 'DELETE', body })
    await signOut()
  }

  /**
   * The server no longer knows this sign-in: ask for it again, and come back here afterwards. Someone who chooses to
   * stay with an unsaved form keeps it as it is, and can sign in from another tab.
   */
  async function expire() {
    const { path, fullPath } = router.currentRoute.value
    const stayed =
      path !== '/login' && (await router.push({ path: '/login', query: { redirect: fullPath } }))
    if (stayed) return
    current.value = null
    await Promise.allSettled([cart.load()])
  }

  async function update(body: ProfileInput) {
    current.value = (await $api('/api/me', { method: 'PATCH', body })).user
  }

  async function prefer(body: PreferencesInput) {
    await $api('/api/preferences', { method: 'PATCH', body })
    await loadVisit()
  }

  return {
    current,
    loadVisit,
    signIn,
    signUp,
    setUp,
    setPassword,
    signOut,
    deleteAccount,
    expire,
    update,
    prefer,
  }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUserStore, import.meta.hot))
