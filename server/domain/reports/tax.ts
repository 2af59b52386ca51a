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

function byPlace(a: PlaceOfSupply, b: PlaceOfSupply) {
  return a.country.localeCompare(b.country) || a.region.localeCompare(b.region)
}

/** Tax by place and rate, the sales that no rate applied to, and the period's sums. */
export async function showTaxReport(db: Db, period: Period) {
  const taxed = new Map<string, TaxRow>()
  const untaxed = new Map<string, PlaceOfSupply & { base: number }>()
  const totals = { sales: 0, tax: 0 }

  const { country, region, total, tax, taxes } = documents
  const columns = { country, region, total, tax, taxes, untaxed: documents.untaxed }

  for await (const slice of documentSlices(db, period)) {
    for (const document of db.select(columns).from(documents).where(slice).all()) {
      const place = { country: document.country, region: document.region }
      const placeKey = `${place.country} ${place.region}`

      for (const line of document.taxes) {
        addUp(taxed, `${placeKey} ${line.rate} ${line.name}`, { ...place, ...line }, [
          'base',
          'amount',
        ])
      }
      if (document.untaxed) addUp(untaxed, placeKey, { ...place, base: document.untaxed }, ['base'])
      totals.sales += document.total
      totals.tax += document.tax
    }
  }

  return {
    rows: [...taxed.values()].sort((a, b) => byPlace(a, b) || a.rate - b.rate),
    untaxed: [...untaxed.values()].sort(byPlace),
    totals,
  }
}
