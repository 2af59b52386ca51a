interface Named {
  number: number
  importedName: string | null
}

/** Such as "Order #1001". An imported order keeps the name that it had. */
export function useOrderTitle(order: Readonly<Ref<Named>>): ComputedRef<string> {
  const { t } = useI18n()

  return computed(() => {
    const { number, importedName: name } = order.value
    return name ? t('order.named', { name }) : t('order.title', { number })
  })
}
