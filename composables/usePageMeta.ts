import { absoluteUrl } from '#shared/content/urls'

interface PageMeta {
  title?: string
  description?: string
  image?: string | null
  /** The canonical path. A page without one is personal, and is kept out of search engines. */
  path?: string
}

/** A page's title, canonical link and Open Graph tags. */
export function usePageMeta(getMeta: () => PageMeta): void {
  const shop = useShopStore()
  const meta = computed(getMeta)

  function fullTitle(): string {
    const { title } = meta.value
    return title ? `${title} · ${shop.info.name}` : shop.info.name
  }

  if (!meta.value.path) {
    useSeoMeta({ title: fullTitle, robots: 'noindex' })
    return
  }

  const url = () => shop.info.url + meta.value.path
  const description = () => meta.value.description || undefined

  useHead({ link: [{ rel: 'canonical', href: url }] })
  useSeoMeta({
    title: fullTitle,
    description,
    ogType: 'website',
    ogSiteName: () => shop.info.name,
    ogTitle: () => meta.value.title ?? shop.info.name,
    ogDescription: description,
    ogUrl: url,
    ogImage: () => meta.value.image && absoluteUrl(meta.value.image, shop.info.url),
  })
}
