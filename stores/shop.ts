import type { Visit } from '#shared/api'

/** The shop's name, currency and navigation, and how this visitor likes to see it. */
export const useShopStore = defineStore('shop', () => {
  // Shallow, since it is only ever replaced whole and may hold thousands of categories. These
  // values show only if the visit could not be read, on the error page.
  const info = shallowRef<Visit['shop']>({
    name: 'Pinecart',
    tagline: '',
    email: '',
    url: '',
    logoUrl: null,
    logoHasName: false,
    faviconUrl: null,
    accent: '#1f6b52',
    look: null,
    customCssUrl: null,
    currency: 'USD',
    timeZone: 'UTC',
    pricesIncludeTax: false,
    country: '',
    weightUnit: 'g',
    consumerRules: false,
    guaranteeNoticeUrl: null,
    sendsMail: false,
    offersNewsletter: false,
    categories: [],
    pages: [],
    menus: { header: [], footer: [] },
    announcement: '',
    announcementLink: '',
    pause: null,
    contactOnProducts: false,
    hasReviews: false,
  })
  const language = ref<Visit['language']>('en')
  /** The browser's country, whose form money and dates take. */
  const formatCountry = ref('')
  const theme = ref<Visit['theme']>('system')

  function setVisit(visit: Visit): void {
    info.value = markRaw(visit.shop)
    language.value = visit.language
    formatCountry.value = visit.formatCountry
    theme.value = visit.theme
  }

  /** For the preview of a look that is not saved yet. */
  function preview(changes: Partial<Visit['shop']>): void {
    info.value = markRaw({ ...info.value, ...changes })
  }

  return { info, language, formatCountry, theme, setVisit, preview }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useShopStore, import.meta.hot))
