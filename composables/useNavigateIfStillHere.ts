type Navigate = (...args: Parameters<typeof navigateTo>) => Promise<void>

/**
 * `navigateTo` for use after an `await`. By then the visitor may have followed a link, and must
 * not be pulled back.
 */
export function useNavigateIfStillHere(): Navigate {
  const nuxtApp = useNuxtApp()
  const router = useRouter()
  const { path } = useRoute()

  return async (to, options) => {
    if (router.currentRoute.value.path !== path) return
    await nuxtApp.runWithContext(() => navigateTo(to, options))
  }
}
