import { optionsOf, type ProductOption } from '#shared/catalog/products'
import type { ProductValues } from '#shared/schemas/products'

/** The options of the product in a form, each with its values in their order. */
export function useProductOptions(values: Ref<ProductValues>): ComputedRef<ProductOption[]> {
  return computed(() => {
    const { optionNames, variants, optionValues } = values.value
    return optionsOf(optionNames, variants, optionValues)
  })
}
