/** Choices for a select, whose labels are the texts `prefix.value`. */
export function choices<Value extends string>(values: readonly Value[], prefix: string) {
  const { t } = useNuxtApp().$texts
  return values.map(value => ({ value, label: t(`${prefix}.${value}`) }))
}
