import { createI18n } from 'vue-i18n'
import type { Texts } from '#shared/field-errors'

const textFiles = import.meta.glob<Texts>(
  '../../i18n/*/{shop,validation,admin,security,after-sales,setup,account}.json',
  {
    import: 'default',
  },
)

/** Texts that only the pages under some paths need. */
const PATHS_BY_PART = {
  admin: ['/admin'],
  security: ['/account/security'],
  'after-sales': ['/orders', '/message', '/withdraw', '/newsletter', '/admin'],
  account: ['/account', '/set-password', '/todos', '/admin'],
  setup: ['/setup', '/admin'],
}

async function importTexts(language: string, parts: string[]): Promise<Texts> {
  const imports = parts.map(part => textFiles[`../../i18n/${language}/${part}.json`]!())
  const texts = await Promise.all(imports)
  return Object.assign({}, ...texts)
}

/** Loads one language at a time, and the back office's texts only on its own pages. */
export default defineNuxtPlugin(async nuxtApp => {
  const shop = useShopStore()
  const parts = new Set(['shop', 'validation'])
  const i18n = createI18n<false>({
    legacy: false,
    locale: shop.language,
    missing: (language, key) => console.warn(`No text for ${key} in ${language}`),
  })

  async function loadTexts(): Promise<void> {
    const { language } = shop
    const texts = await importTexts(language, [...parts])
    i18n.global.setLocaleMessage(language, texts)
    // Another language may have been chosen while this one loaded.
    if (language === shop.language) i18n.global.locale.value = language
  }

  async function loadTextsOfPage(to: { path: string }): Promise<void> {
    const path = to.path.toLowerCase()
    const countBefore = parts.size

    for (const [part, starts] of Object.entries(PATHS_BY_PART)) {
      if (starts.some(start => path.startsWith(start))) parts.add(part)
    }
    if (parts.size > countBefore) await loadTexts()
  }

  addRouteMiddleware('texts', loadTextsOfPage, { global: true })
  if (import.meta.client) watch(() => shop.language, loadTexts)

  nuxtApp.vueApp.use(i18n)
  await loadTexts()

  // `useI18n` needs a component. Stores and composables get the same texts from here.
  return { provide: { texts: i18n.global } }
})
