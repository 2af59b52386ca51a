import type { Category } from '#shared/api'

/** The ids from a top category down to this one. */
export function ancestorIds(categories: Category[], id: number | null): number[] {
  const ids: number[] = []
  let currentId = id
  while (currentId !== null) {
    ids.unshift(currentId)
    currentId = categories.find(category => category.id === currentId)?.parentId ?? null
  }
  return ids
}
