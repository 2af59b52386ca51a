import type { Visit } from '#shared/api'

/** What the back office sends to the page that it frames. */
export interface LookPreview {
  shop: Partial<Visit['shop']>
  customCss?: string
}

/** Turns on the owner's look and CSS, for as long as the calling layout is shown. */
export function useLook(): { isPreview: boolean } {
  const shop = useShopStore()
  const { can } = useAuth()
  const { currentRoute } = useRouter()

  // No mistake in the owner's CSS may lock them out of the page on which to mend it.
  const isOnWayToAdmin = computed(() => {
    return String(currentRoute.value.query.redirect).startsWith('/admin')
  })

  useHead(() => {
    const { look, customCssUrl } = shop.info
    const loadsCss = customCssUrl && !isOnWayToAdmin.value
    return {
      htmlAttrs: { class: look ? `look header-${look.header}` : undefined },
      link: loadsCss ? [{ rel: 'stylesheet', href: customCssUrl, tagPriority: 'low' }] : [],
    }
  })

  return { isPreview: can('settings') && currentRoute.value.query.preview === 'look' }
}
