import { apiErrorOf, type ShownError } from '#shared/api-error'

const MAX_TOASTS = 3
const MAX_LOGGED_BUGS = 5

/**
 * Every failure that no form or list shows by itself ends here. It becomes a toast, and a bug
 * also goes to the server's log.
 */
export const useErrorStore = defineStore('errors', () => {
  const { t } = useNuxtApp().$texts
  const router = useRouter()
  const user = useUserStore()

  const toasts = ref<string[]>([])
  const loggedMessages = new Set<string>()

  /** Any error, with a message for the visitor. */
  function describe(error: unknown): ShownError {
    const apiError = apiErrorOf(error)
    if (!apiError) return { status: 500, code: 'bug', message: t('error.bug'), fields: {} }
    return { ...apiError, message: apiError.message ?? t('error.unreachable') }
  }

  function sendToServer(error: unknown, message: string, source: string): void {
    const stack = error instanceof Error ? error.stack : undefined
    const page = String(router.currentRoute.value.name)
    const body = { message, source, page, stack: stack?.slice(0, 2000) ?? '' }
    // A failure to report must not be reported, or this would never end.
    $fetch('/api/errors', { method: 'POST', body }).catch(() => {})
  }

  /** Records a bug, once. A refusal by the server is no bug, and it knows of that already. */
  function log(error: unknown, source: string): void {
    if (apiErrorOf(error)) return

    const message = String(error).slice(0, 500)
    if (loggedMessages.has(message) || loggedMessages.size >= MAX_LOGGED_BUGS) return
    loggedMessages.add(message)

    console.error(error)
    if (import.meta.client) sendToServer(error, message, source)
  }

  function dismiss(message: string): void {
    toasts.value = toasts.value.filter(toast => toast !== message)
  }

  function report(error: unknown, source = 'action'): void {
    log(error, source)

    const { code, message } = describe(error)
    if (code === 'unauthenticated') {
      user.expire()
      return
    }

    dismiss(message)
    toasts.value = [...toasts.value, message].slice(-MAX_TOASTS)
  }

  // One about another page is no longer of use, and would cover this one's buttons.
  watch(
    () => router.currentRoute.value.path,
    () => {
      toasts.value = []
    },
  )

  return { toasts, describe, log, report, dismiss }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useErrorStore, import.meta.hot))
