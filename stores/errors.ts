import { failureOf, type Failure } from '#shared/failure'

const LOGGED_PER_VISIT = 5

/** Every failure that no form or list shows by itself ends here. It becomes a notice, and a bug goes to the server's log. */
export const useErrorStore = defineStore('errors', () => {
  const {
    $api,
    $texts: { t },
  } = useNuxtApp()
  const router = useRouter()
  const user = useUserStore()
  const notices = ref<string[]>([])
  const logged = new Set<string>()

  function describe(error: unknown): Required<Failure> {
    const failure = failureOf(error)
    if (!failure) return { status: 500, code: 'bug', message: t('error.bug'), fields: {} }
    return { ...failure, message: failure.message ?? t('error.unreachable') }
  }

  /** Records a bug, once. A refusal by the server is no bug, and it knows of that already. */
  function log(error: unknown, source: string) {
    const message = String(error).slice(0, 500)
    if (failureOf(error) || logged.has(message) || logged.size >= LOGGED_PER_VISIT) return
    logged.add(message)
    console.error(error)
    if (import.meta.server) return
    const body = {
      message,
      source,
      stack: error instanceof Error ? (error.stack?.slice(0, 2000) ?? '') : '',
      page: String(router.currentRoute.value.name),
    }
    // Not awaited, and never an error itself: that would report itself without end.
    Promise.allSettled([$api('/api/errors', { method: 'POST', body })])
  }

  function report(error: unknown, source = 'action') {
    const { code, message } = describe(error)
    log(error, source)
    if (code === 'unauthenticated') user.expire()
    else notices.value = [...notices.value.filter(notice => notice !== message), message].slice(-3)
  }

  function dismiss(message: string) {
    notices.value = notices.value.filter(notice => notice !== message)
  }

  return { notices, describe, log, report, dismiss }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useErrorStore, import.meta.hot))
