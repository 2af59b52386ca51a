import type { Category } from '#shared/api'
import { LIMITS } from '#shared/limits'

/** A category and its ancestors, outermost first. It is empty without a category. */
export function useCategoryTrail(getId: () => number | undefined): ComputedRef<Category[]> {
  const shop = useShopStore()

  return computed(() => {
    const byId = new Map(shop.info.categories.map(category => [category.id, category]))
    const trail: Category[] = []

    let category = byId.get(getId() ?? 0)
    while (category) {
      trail.unshift(category)
      category = byId.get(category.parentId ?? 0)
    }
    // A shop may hold deeper categories from before there was a limit. The trail ends at that.
    return trail.slice(0, LIMITS.categoryDepth)
  })
}
