import { isNavigationFailure, NavigationFailureType } from 'vue-router'
import type { User, Visit } from '#shared/api'
import type {
  CodeInput,
  PreferencesInput,
  ProfileInput,
  SetPasswordInput,
  SetupInput,
  SignInInput,
  SignUpInput,
} from '#shared/schemas/account'
import type { Address } from '#shared/schemas/checkout'

/** Who is signed in. The sign-in itself is an HttpOnly cookie, which no script can read. */
export const useUserStore = defineStore('user', () => {
  const api = useRequestFetch()
  const router = useRouter()
  const shop = useShopStore()
  const cart = useCartStore()

  const current = ref<User | null>(null)
  /** The sign-in has ended without its user signing out. */
  const hasExpired = ref(false)
  /** The password was right, and the account also wants a code. */
  const awaitsCode = ref(false)

  // Two routes answer with the user, and only one of them with the shop.
  const userRequest = useLatestRequest()
  const shopRequest = useLatestRequest()
  const notifyOtherTabs = useTabEvent('user', onChangedInOtherTab)

  /** Fills the stores that every page reads, while the server renders it. */
  function init(visit: Visit): void {
    current.value = visit.user
    shop.setVisit(visit)
    cart.init(visit.cart)
  }

  /** Fills the same stores again, when the person, their preferences or the shop have changed. */
  async function loadVisit(): Promise<void> {
    const isLatestUser = userRequest.start()
    const isLatestShop = shopRequest.start()
    const visit = await api('/api/visit')

    if (isLatestUser()) current.value = visit.user
    if (isLatestShop()) shop.setVisit(visit)
    // Not `visit.cart`, which is out of date if the cart was changed while the answer travelled.
    await cart.load()
  }

  async function afterSignIn(answer: object): Promise<void> {
    if ('twoFactorRequired' in answer) {
      awaitsCode.value = true
      return
    }

    await loadVisit()
    hasExpired.value = false
    notifyOtherTabs({ userId: current.value?.id })
  }

  async function signIn(body: SignInInput): Promise<void> {
    const answer = await api('/api/auth/sign-in/email', { method: 'POST', body })
    await afterSignIn(answer)
  }

  async function signInWithCode(body: CodeInput): Promise<void> {
    const answer = await api('/api/auth/two-factor', { method: 'POST', body })
    await afterSignIn(answer)
  }

  function stopAwaitingCode(): void {
    awaitsCode.value = false
  }

  async function signUp(body: SignUpInput): Promise<void> {
    const answer = await api('/api/auth/sign-up/email', { method: 'POST', body })
    await afterSignIn(answer)
  }

  async function setUp(body: SetupInput): Promise<void> {
    const answer = await api('/api/setup', { method: 'POST', body })
    await afterSignIn(answer)
  }

  async function setPassword(body: SetPasswordInput): Promise<void> {
    const answer = await api('/api/auth/set-password', { method: 'POST', body })
    await afterSignIn(answer)
  }

  /** The page may show data that is about to be reset. False if its unsaved form kept it open. */
  async function leavePage(): Promise<boolean> {
    const failure = await router.push('/')
    return !isNavigationFailure(failure, NavigationFailureType.aborted)
  }

  async function endSession(): Promise<void> {
    await api('/api/auth/sign-out', { method: 'POST' })
    forgetCheckoutDraft()
    notifyOtherTabs({})
    await loadVisit()
  }

  async function signOut(): Promise<void> {
    const hasLeft = await leavePage()
    if (hasLeft) await endSession()
  }

  async function deleteAccount(body: { password: string }): Promise<void> {
    await api('/api/me', { method: 'DELETE', body })
    await leavePage()
    await endSession()
  }

  async function onChangedInOtherTab({ userId }: { userId?: string }): Promise<void> {
    const isSignedOut = userId === undefined
    const isSomeoneElse = current.value !== null && current.value.id !== userId
    if (isSignedOut || isSomeoneElse) {
      await leavePage()
      forgetCheckoutDraft()
    }
    await loadVisit()
  }

  /**
   * The server no longer knows this sign-in: ask for it again, and come back here afterwards.
   * Someone who chooses to stay with an unsaved form keeps it, and can sign in from another tab.
   */
  async function expire(): Promise<void> {
    const { path, fullPath } = router.currentRoute.value
    if (path !== '/login') {
      const stayed = await router.push({ path: '/login', query: { redirect: fullPath } })
      if (stayed) return
    }

    userRequest.cancel()
    current.value = null
    hasExpired.value = true
    // The login is on the screen, and a cart that cannot be read now is read after it.
    await Promise.allSettled([cart.load()])
  }

  /** For where the server would not say that the sign-in has ended. Tells whether it still holds. */
  async function checkSignIn(): Promise<boolean> {
    const { user } = await api('/api/me')
    if (!user) await expire()
    return user !== null
  }

  async function update(body: ProfileInput): Promise<void> {
    const isLatest = userRequest.start()
    const { user } = await api('/api/me', { method: 'PATCH', body })
    if (isLatest()) current.value = user
  }

  /** For an address that the server has already saved, with an order. */
  function setAddress(address: Address): void {
    if (current.value) current.value.address = address
  }

  async function prefer(body: PreferencesInput): Promise<void> {
    await api('/api/preferences', { method: 'PATCH', body })
    await loadVisit()
  }

  return {
    current,
    hasExpired,
    awaitsCode,
    init,
    loadVisit,
    signIn,
    signInWithCode,
    stopAwaitingCode,
    signUp,
    setUp,
    setPassword,
    signOut,
    deleteAccount,
    expire,
    checkSignIn,
    update,
    setAddress,
    prefer,
  }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUserStore, import.meta.hot))
