import { failureOf, type Failure } from '#shared/failure'

/** Every failure that no form or list shows by itself ends here, and becomes a notice. */
export const useErrorStore = defineStore('errors', () => {
  const { t } = useNuxtApp().$texts
  const user = useUserStore()
  const notices = ref<string[]>([])

  function describe(error: unknown): Required<Failure> {
    const failure = failureOf(error)
    if (!failure) return { status: 500, code: 'bug', message: t('error.bug'), fields: {} }
    return { ...failure, message: failure.message ?? t('error.unreachable') }
  }

  function report(error: unknown) {
    const { code, message } = describe(error)
    if (code === 'bug') console.error(error)
    if (code === 'unauthenticated') user.expire()
    else notices.value = [...notices.value.filter(notice => notice !== message), message].slice(-3)
  }

  function dismiss(message: string) {
    notices.value = notices.value.filter(notice => notice !== message)
  }

  return { notices, describe, report, dismiss }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useErrorStore, import.meta.hot))
