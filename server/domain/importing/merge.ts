import { isDeepStrictEqual } from 'node:util'
import { EXEMPT_CLASS, STANDARD_CLASS } from '#shared/tax'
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

/** "Taxable" alone says nothing against a class that the merchant has chosen. */
function mergeTaxClass({ taxable, taxClass }: IncomingProduct, oldClass = STANDARD_CLASS): string {
  if (taxable === false) return EXEMPT_CLASS
  if (taxClass !== undefined) return taxClass
  return taxable && oldClass === EXEMPT_CLASS ? STANDARD_CLASS : oldClass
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
  const kept = incoming.isIncomplete ? stored : undefined
  const { options, variants } = kept ?? mergeVariants(incoming, stored, notices)

  const draft: ProductDraft = {
    name: incoming.name ?? stored?.name ?? '',
    slug: match?.slug ?? incoming.handle ?? '',
    status: kept?.status ?? incoming.status ?? stored?.status ?? 'active',
    featured: incoming.featured ?? stored?.featured ?? false,
    vendor: incoming.vendor ?? stored?.vendor ?? '',
    tags: incoming.tags ?? stored?.tags ?? [],
    images: images ?? stored?.images ?? [],
    descriptionHtml: incoming.descriptionHtml ?? stored?.descriptionHtml ?? '',
    categoryIds: uniqueCategoryIds ?? stored?.categoryIds ?? [],
    sourceId: stored?.sourceId ?? sourceId ?? null,
    taxClass: mergeTaxClass(incoming, stored?.taxClass),
    needsShipping: incoming.needsShipping ?? stored?.needsShipping ?? true,
    searchTitle: incoming.searchTitle ?? stored?.searchTitle ?? '',
    searchDescription: incoming.searchDescription ?? stored?.searchDescription ?? '',
    details: incoming.details ?? stored?.details ?? [],
    demo: false,
    options,
    variants,
  }
  if (!stored) return { draft, changed: true }

  const updated = { ...stored, ...draft }
  return { draft, changed: !isDeepStrictEqual(updated, stored) }
}
