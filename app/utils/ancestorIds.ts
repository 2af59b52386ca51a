import type { Category } from '#shared/api'

/** The ids from a top category down to this one. */
export function ancestorIds(categories: Category[], id: number | null): number[] {
  const parentIds = new Map(categories.map(category => [category.id, category.parentId]))
  const ids: number[] = []
  let currentId = id
  while (currentId !== null) {
    ids.push(currentId)
    currentId = parentIds.get(currentId) ?? null
  }
  return ids.reverse()
}
