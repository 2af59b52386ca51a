/** The products that a sale or a code is for. With both lists empty, it is for all. */
export interface Scope {
  /** Each stands for the categories inside it too. */
  categoryIds: number[]
  productIds: number[]
}

export function isForAll({ categoryIds, productIds }: Scope): boolean {
  return categoryIds.length === 0 && productIds.length === 0
}

/** `categoryIds` are the product's, with their ancestors. */
export function covers(scope: Scope, productId: number, categoryIds: number[]): boolean {
  if (isForAll(scope) || scope.productIds.includes(productId)) return true
  return categoryIds.some(id => scope.categoryIds.includes(id))
}
