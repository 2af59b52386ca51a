import type { MenuLink } from '#shared/schemas/storefront'

/** The way to a page, for search engines. The last step is the page itself. */
export function breadcrumbsJsonLd(steps: MenuLink[], origin: string): string {
  const items = steps.map(({ label, link }, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name: label,
    item: origin + link,
  }))
  return toJsonLd({ '@type': 'BreadcrumbList', itemListElement: items })
}
