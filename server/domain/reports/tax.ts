import type { Db } from '#db/client'
import { documents } from '#db/schema'
import type { Period } from '#shared/schemas/reports'
import type { TaxLine } from '#shared/pricing/tax'
import { addUp, documentSlices } from './slices'

interface PlaceOfSupply {
  country: string
  region: string
}

type TaxRow = PlaceOfSupply & TaxLine

const COLUMNS = {
  country: documents.country,
  region: documents.region,
  total: documents.total,
  tax: documents.tax,
  taxes: documents.taxes,
  base: documents.untaxed,
  giftCards: documents.giftCards,
  vatNumber: documents.exemptVatNumber,
}

function byPlace(a: PlaceOfSupply, b: PlaceOfSupply) {
  return a.country.localeCompare(b.country) || a.region.localeCompare(b.region)
}

/**
 * Tax by place and rate, the sales that no rate applied to, those to businesses in other member states,
 * and the period's sums.
 */
export async function showTaxReport(db: Db, period: Period) {
  const taxed = new Map<string, TaxRow>()
  const untaxed = new Map<string, PlaceOfSupply & { base: number }>()
  const businesses = new Map<string, { vatNumber: string; country: string; base: number }>()
  const totals = { sales: 0, tax: 0, giftCards: 0 }

  for await (const slice of documentSlices(db, period)) {
    for (const document of db.select(COLUMNS).from(documents).where(slice).all()) {
      const { country, region, base, vatNumber } = document
      const place = { country, region }
      const placeKey = `${country} ${region}`

      for (const line of document.taxes) {
        addUp(taxed, `${placeKey} ${line.rate} ${line.name}`, { ...place, ...line }, [
          'base',
          'amount',
        ])
      }

      if (vatNumber)
        addUp(businesses, `${vatNumber} ${country}`, { vatNumber, country, base }, ['base'])
      else if (base) addUp(untaxed, placeKey, { ...place, base }, ['base'])

      totals.sales += document.total - document.giftCards
      totals.giftCards += document.giftCards
      totals.tax += document.tax
    }
  }

  return {
    rows: [...taxed.values()].sort((a, b) => byPlace(a, b) || a.rate - b.rate),
    untaxed: [...untaxed.values()].sort(byPlace),
    businesses: [...businesses.values()].sort((a, b) => a.vatNumber.localeCompare(b.vatNumber)),
    /** The documents' totals are `sales` and `giftCards` together. */
    totals,
  }
}
