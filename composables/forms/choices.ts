/** One entry of a select. */
export interface Choice<Value = string> {
  value: Value
  label: string
}

/** Choices for a select, whose labels are the texts `prefix.value`. */
export function choices<Value extends string>(
  values: readonly Value[],
  prefix: string,
): Choice<Value>[] {
  const { t } = useNuxtApp().$texts
  return values.map(value => ({ value, label: t(`${prefix}.${value}`) }))
}
