import { EXEMPT_CLASS, STANDARD_CLASS } from '#shared/pricing/tax'

interface Choice {
  value: string
  label: string
}

/** The tax classes to choose from. One that is `inUse` stays after its last rate is deleted. */
export function useTaxClassChoices(inUse: () => string[]): ComputedRef<Choice[]> {
  const { t } = useI18n()
  const { data: classesWithRates } = useFetch('/api/admin/taxes/classes', { default: () => [] })

  return computed(() => {
    const names = new Set([STANDARD_CLASS, ...classesWithRates.value, ...inUse(), EXEMPT_CLASS])
    return [...names].map(name => ({ value: name, label: taxClassLabel(name, t) }))
  })
}
