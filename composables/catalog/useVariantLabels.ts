/** What the product form calls each field of a variant. */
export function useVariantLabels(): Record<string, string> {
  const { t } = useI18n()
  const shop = useShopStore()

  return {
    imageUrl: t('admin.variants.picture'),
    price: t('catalog.price'),
    compareAt: t('admin.variants.compareAt'),
    stock: t('admin.products.stock'),
    sku: t('product.sku'),
    barcode: t('admin.variants.barcode'),
    weight: t('admin.variants.weight', { unit: shop.info.weightUnit }),
    cost: t('admin.stockroom.cost'),
    measure: t('admin.variants.measure'),
    taxClass: t('admin.taxes.class'),
    backorder: t('admin.variants.backorder'),
    backorderOn: t('admin.making.backorderOn'),
  }
}
