import { isDeepStrictEqual } from 'node:util'
import type { ProductDraft, readProduct } from '../catalog/products'
import type { IncomingProduct } from './formats/incoming'
import { mergeVariants } from './merge-variants'
import type { Notice } from './notices'
import { uniquePictures } from './pictures/unique'

export type StoredProduct = ReturnType<typeof readProduct>

interface MergedProduct {
  draft: ProductDraft
  changed: boolean
}

/** The product as it would be after the import, and whether that differs from how it is. */
export function mergeProduct(
  incoming: IncomingProduct,
  match: StoredProduct | undefined,
  categoryIds: number[] | undefined,
  notices: Notice[] = [],
): MergedProduct {
  // A whole product that happens to have a demo product's handle inherits nothing from it.
  const replacesDemo = match?.demo && incoming.name
  const stored = replacesDemo ? undefined : match

  const images = incoming.images && uniquePictures(incoming.images)
  const uniqueCategoryIds = categoryIds && [...new Set(categoryIds)]
  // A handle is enough to find the product again.
  const sourceId = incoming.handle ? undefined : incoming.sourceId
  const { options, variants } = mergeVariants(incoming, stored, notices)

  const draft: ProductDraft = {
    name: incoming.name ?? stored?.name ?? '',
    slug: match?.slug ?? incoming.handle ?? '',
    status: incoming.status ?? stored?.status ?? 'active',
    featured: incoming.featured ?? stored?.featured ?? false,
    vendor: incoming.vendor ?? stored?.vendor ?? '',
    tags: incoming.tags ?? stored?.tags ?? [],
    images: images ?? stored?.images ?? [],
    descriptionHtml: incoming.descriptionHtml ?? stored?.descriptionHtml ?? '',
    categoryIds: uniqueCategoryIds ?? stored?.categoryIds ?? [],
    sourceId: stored?.sourceId ?? sourceId ?? null,
    demo: false,
    options,
    variants,
  }
  if (!stored) return { draft, changed: true }

  const updated = { ...stored, ...draft }
  return { draft, changed: !isDeepStrictEqual(updated, stored) }
}
