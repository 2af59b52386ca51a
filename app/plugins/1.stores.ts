import { actionsPlugin } from '~~/stores/plugins/actions'
import { apiPlugin } from '~~/stores/plugins/api'
import { persistPlugin } from '~~/stores/plugins/persist'
import { personalPlugin } from '~~/stores/plugins/personal'

/** Each request has its own Pinia, and so its own plugins. */
export default defineNuxtPlugin(() => {
  const pinia = usePinia()
  // During SSR plain `$fetch` sends no cookies. This client carries those of the request being rendered.
  const api = $fetch.create({
    headers: useRequestHeaders(['cookie', 'accept-language']),
    retry: false,
  })
  pinia.use(apiPlugin(api))

  if (import.meta.client) {
    pinia.use(persistPlugin)
    pinia.use(personalPlugin(() => useUserStore(pinia).current?.id))
    pinia.use(
      actionsPlugin(
        (error, action) => useErrorStore(pinia).log(error, action),
        import.meta.dev ? console.debug : undefined,
      ),
    )
  }
  return { provide: { api } }
})
