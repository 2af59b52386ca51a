import type { Visit } from '#shared/api'

/** The shop's name, currency and navigation, and how this visitor likes to see it. */
export const useShopStore = defineStore('shop', () => {
  const info = ref<Visit['shop']>({
    ...{ name: 'Pinecart', tagline: '', email: '', url: '', logoUrl: null, accent: '#1f6b52' },
    ...{
      currency: 'USD',
      timeZone: 'UTC',
      pricesIncludeTax: false,
      sendsMail: false,
      categories: [],
      pages: [],
    },
  })
  const language = ref<Visit['language']>('en')
  const theme = ref<Visit['theme']>('system')
  const departments = computed(() =>
    info.value.categories.filter(category => category.parentId === null),
  )

  return { info, language, theme, departments }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useShopStore, import.meta.hot))
