import { isDeepStrictEqual } from 'node:util'
import { STANDARD_CLASS } from '#shared/pricing/tax'
import type { ProductDraft, readProduct } from '../../catalog/products'
import type { VariantDraft } from '../../catalog/variants'
import type { IncomingProduct } from '../formats/incoming'
import { mergeTaxClass } from './merge-tax-class'
import type { Merging } from './merge-variant-values'
import { mergeVariants } from './merge-variants'
import { uniquePictures } from '../pictures/unique'
import type { Figure } from '../stock/figures'
import { hasFiles } from '../../downloads/variant-files'
import type { Picture } from '#shared/catalog/products'

export type StoredProduct = ReturnType<typeof readProduct>

export interface MergedProduct {
  draft: ProductDraft
  changed: boolean
  figures: Merging['figures']
}

/** A file that has only some variants, and calls them untaxed, says nothing of the others. */
function taxOfWholeProduct(incoming: IncomingProduct, variantCount: number) {
  const { taxable, taxClass, variants } = incoming
  const isAboutSome = variants.length < variantCount && variants[0]?.taxable === false
  return { taxClass, taxable: isAboutSome ? undefined : taxable }
}

/** A variant keeps a class only where it differs, so that it follows a later change of the product's. */
function withOwnClassOnly(variant: VariantDraft, productClass: string, isProductTaxed: boolean) {
  const followsProduct = variant.taxClass === productClass || !isProductTaxed
  return followsProduct ? { ...variant, taxClass: null } : variant
}

/** No file says which colour a picture shows, so what staff have said stays. */
function withStoredValues(images: Picture[], stored?: StoredProduct): Picture[] {
  return images.map(image => {
    const value = stored?.images.find(({ url }) => url === image.url)?.value
    return value === undefined ? image : { ...image, value }
  })
}

/** The product as it would be after the import, and whether that differs from how it is. */
export function mergeProduct(
  incoming: IncomingProduct,
  match: StoredProduct | undefined,
  categoryIds: number[] | undefined,
  context: Omit<Merging, 'figures'>,
): MergedProduct {
  const merging: Merging = { ...context, figures: new Map() }
  const { figures } = merging

  // A whole product that happens to have a demo product's handle inherits nothing from it.
  const replacesDemo = match?.demo && incoming.name
  const stored = replacesDemo ? undefined : match

  const images = incoming.images && withStoredValues(uniquePictures(incoming.images), stored)
  const uniqueCategoryIds = categoryIds && [...new Set(categoryIds)]
  // A handle is enough to find the product again.
  const sourceId = incoming.handle ? undefined : incoming.sourceId
  const kept = incoming.isIncomplete ? stored : undefined
  const { options, variants } = kept ?? mergeVariants(incoming, stored, merging)

  const tax = taxOfWholeProduct(incoming, variants.length)
  const taxClass = mergeTaxClass(tax, stored?.taxClass ?? STANDARD_CLASS, STANDARD_CLASS)

  let status = kept?.status ?? incoming.status ?? stored?.status ?? 'active'
  if (incoming.hasMixedShipping && status === 'active') {
    merging.issues.push({ level: 'warning', code: 'shipping_differs_draft', row: incoming.row })
    status = 'draft'
  }

  // It could be bought, and nothing would deliver it.
  const awaitsFile = Boolean(incoming.isDownload || stored?.awaitsFile) && !variants.some(hasFiles)
  if (awaitsFile && status === 'active') {
    merging.issues.push({ level: 'warning', code: 'download_draft', row: incoming.row })
    status = 'draft'
  }

  const draft: ProductDraft = {
    name: incoming.name ?? stored?.name ?? '',
    slug: match?.slug ?? incoming.handle ?? '',
    status,
    featured: incoming.featured ?? stored?.featured ?? false,
    vendor: incoming.vendor ?? stored?.vendor ?? '',
    tags: incoming.tags ?? stored?.tags ?? [],
    images: images ?? stored?.images ?? [],
    descriptionHtml: incoming.descriptionHtml ?? stored?.descriptionHtml ?? '',
    categoryIds: uniqueCategoryIds ?? stored?.categoryIds ?? [],
    sourceId: stored?.sourceId ?? sourceId ?? null,
    taxClass,
    needsShipping: incoming.needsShipping ?? stored?.needsShipping ?? true,
    giftCard: incoming.giftCard ?? stored?.giftCard ?? false,
    finalSale: incoming.finalSale ?? stored?.finalSale ?? false,
    questions: incoming.questions ?? stored?.questions ?? [],
    leadDays: incoming.leadDays === undefined ? (stored?.leadDays ?? null) : incoming.leadDays,
    noWithdrawal: incoming.noWithdrawal ?? stored?.noWithdrawal ?? false,
    searchTitle: incoming.searchTitle ?? stored?.searchTitle ?? '',
    searchDescription: incoming.searchDescription ?? stored?.searchDescription ?? '',
    details: incoming.details ?? stored?.details ?? [],
    manufacturer: incoming.manufacturer ?? stored?.manufacturer ?? '',
    warnings: incoming.warnings ?? stored?.warnings ?? '',
    awaitsFile,
    demo: false,
    options,
    variants: variants.map(variant => withOwnClassOnly(variant, taxClass, tax.taxable !== false)),
  }
  if (!stored) return { draft, changed: true, figures }

  const updated = { ...stored, ...draft }
  return { draft, changed: !isDeepStrictEqual(updated, stored), figures }
}

/** The file's figures, each with the id that its variant has among these. */
export function figuresByVariant(
  variants: { id: number; options: string[] }[],
  figures: Merging['figures'],
): { variantId: number; figure: Figure }[] {
  return variants.flatMap(({ id: variantId, options }) => {
    const figure = figures.get(JSON.stringify(options))
    return figure ? { variantId, figure } : []
  })
}
