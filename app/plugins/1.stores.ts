import { actionsPlugin } from '~~/stores/plugins/actions'
import { apiPlugin } from '~~/stores/plugins/api'
import { persistPlugin } from '~~/stores/plugins/persist'
import { personalPlugin } from '~~/stores/plugins/personal'

/** Each request has its own Pinia, and so its own plugins. */
export default defineNuxtPlugin(() => {
  const pinia = usePinia()

  pinia.use(apiPlugin(useRequestFetch()))

  function currentUserId(): string | undefined {
    return useUserStore(pinia).current?.id
  }

  function logError(error: unknown, action: string): void {
    useErrorStore(pinia).log(error, action)
  }

  if (import.meta.client) {
    const trace = import.meta.dev ? console.debug : undefined
    pinia.use(persistPlugin)
    pinia.use(personalPlugin(currentUserId))
    pinia.use(actionsPlugin(logError, trace))
  }
})
