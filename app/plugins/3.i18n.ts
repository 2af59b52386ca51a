import { createI18n } from 'vue-i18n'
import type { Texts } from '#shared/problems'

const files = import.meta.glob<Texts>('../../i18n/*/{shop,problems,admin}.json', {
  import: 'default',
})

/** Loads one language at a time, and the back office's texts only on its own pages. */
export default defineNuxtPlugin(async nuxt => {
  const shop = useShopStore()
  const i18n = createI18n<false>({
    legacy: false,
    locale: shop.language,
    missing: (language, key) => console.warn(`No text for ${key} in ${language}`),
  })
  const parts = new Set(['shop', 'problems'])

  async function load() {
    const { language } = shop
    const texts = await Promise.all(
      [...parts].map(part => files[`../../i18n/${language}/${part}.json`]!()),
    )
    i18n.global.setLocaleMessage(language, Object.assign({}, ...texts))
    // Another language may have been chosen while this one loaded.
    if (language === shop.language) i18n.global.locale.value = language
  }

  addRouteMiddleware(
    'texts',
    async to => {
      if (!to.path.toLowerCase().startsWith('/admin') || parts.has('admin')) return
      parts.add('admin')
      await load()
    },
    { global: true },
  )
  if (import.meta.client) watch(() => shop.language, load)

  nuxt.vueApp.use(i18n)
  await load()
  // `useI18n` needs a component. Stores and composables get the same texts from here.
  return { provide: { texts: i18n.global } }
})
