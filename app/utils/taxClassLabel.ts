import type { Translate } from '#shared/field-errors'
import { EXEMPT_CLASS, STANDARD_CLASS } from '#shared/pricing/tax'

/** Two classes are built in. The others are the merchant's own words. */
export function taxClassLabel(taxClass: string, t: Translate): string {
  if (taxClass === STANDARD_CLASS) return t('totals.standardClass')
  if (taxClass === EXEMPT_CLASS) return t('totals.exemptClass')
  return taxClass
}
