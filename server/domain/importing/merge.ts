import { isDeepStrictEqual } from 'node:util'
import type { ProductDraft, readProduct } from '../catalog/products'
import type { Incoming } from './formats/incoming'
import { mergeVariants } from './merge-variants'
import type { Report } from './notices'

/** The product as it would be after the import, and whether that differs from how it is. */
export function merge(
  incoming: Incoming,
  match: ReturnType<typeof readProduct> | undefined,
  categoryIds: number[] | undefined,
  report: Report,
) {
  // A whole product that happens to have a demo product's handle takes its place, and inherits nothing.
  const stored = match?.demo && incoming.name ? undefined : match
  const draft: ProductDraft = {
    name: incoming.name ?? stored?.name ?? '',
    slug: match?.slug ?? incoming.handle ?? '',
    status: incoming.status ?? stored?.status ?? 'active',
    featured: incoming.featured ?? stored?.featured ?? false,
    vendor: incoming.vendor ?? stored?.vendor ?? '',
    tags: incoming.tags ?? stored?.tags ?? [],
    images:
      incoming.images?.filter(
        (image, index, all) => all.findIndex(({ url }) => url === image.url) === index,
      ) ??
      stored?.images ??
      [],
    descriptionHtml: incoming.descriptionHtml ?? stored?.descriptionHtml ?? '',
    categoryIds: categoryIds ? [...new Set(categoryIds)] : (stored?.categoryIds ?? []),
    sourceId: stored?.sourceId ?? (incoming.handle ? null : (incoming.sourceId ?? null)),
    demo: false,
    ...mergeVariants(incoming, stored, report),
  }
  return { draft, changed: !stored || !isDeepStrictEqual({ ...stored, ...draft }, stored) }
}
