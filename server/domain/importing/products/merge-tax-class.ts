import { EXEMPT_CLASS } from '#shared/pricing/tax'

interface IncomingTax<TaxClass> {
  taxable?: boolean
  taxClass?: TaxClass
}

/**
 * The class of a product or a variant after an import. "Taxable" alone says nothing against a class
 * that the merchant has chosen, and turns an exempt one into `taxedClass`.
 */
export function mergeTaxClass<TaxClass extends string | null>(
  { taxable, taxClass }: IncomingTax<TaxClass>,
  oldClass: TaxClass,
  taxedClass: TaxClass,
): TaxClass | typeof EXEMPT_CLASS {
  if (taxable === false) return EXEMPT_CLASS
  if (taxClass !== undefined) return taxClass
  return taxable && oldClass === EXEMPT_CLASS ? taxedClass : oldClass
}
