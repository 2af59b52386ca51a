import { apiPlugin } from '~~/stores/plugins/api'

/** During SSR plain `$fetch` sends no cookies. This client carries those of the request being rendered. */
export default defineNuxtPlugin(() => {
  const api = $fetch.create({ headers: useRequestHeaders(['cookie', 'accept-language']), retry: false })
  usePinia().use(apiPlugin(api))
  return { provide: { api } }
})
