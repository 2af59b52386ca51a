import { sum } from '#shared/pricing/money'
import type { VariantValues } from '#shared/schemas/products'

type MayRemove = (before: VariantValues[], after: VariantValues[]) => Promise<boolean>

/** Gives a function that asks before an edit of the product form deletes saved variants. */
export function useVariantRemoval(): MayRemove {
  const { t } = useI18n()
  const confirm = useConfirm()

  return async (before, after) => {
    const keptIds = new Set(after.map(variant => variant.id))
    const removed = before.filter(({ id }) => id !== undefined && !keptIds.has(id))
    if (removed.length === 0) return true

    const units = sum(removed.map(variant => Math.max(variant.stock ?? 0, 0)))
    const description = t('admin.variants.deleteHelp', { count: removed.length, units })
    return confirm(t('admin.variants.delete'), description)
  }
}
