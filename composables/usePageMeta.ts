interface Meta {
  title?: string
  description?: string
  image?: string | null
  /** The canonical path. A page without one is personal, and is kept out of search engines. */
  path?: string
}

/** A page's title, canonical link and Open Graph tags. */
export function usePageMeta(meta: () => Meta) {
  const shop = useShopStore()
  useHead(() => {
    const { title, description, image, path } = meta()
    const { name, url } = shop.info
    const head = { title: title ? `${title} · ${name}` : name }
    if (!path) return { ...head, meta: [{ name: 'robots', content: 'noindex' }] }
    return {
      ...head,
      link: [{ rel: 'canonical', href: url + path }],
      meta: [
        { name: 'description', content: description || undefined },
        { property: 'og:type', content: 'website' },
        { property: 'og:site_name', content: name },
        { property: 'og:title', content: title ?? name },
        { property: 'og:description', content: description || undefined },
        { property: 'og:url', content: url + path },
        {
          property: 'og:image',
          content: image?.startsWith('/') ? url + image : (image ?? undefined),
        },
      ],
    }
  })
}
