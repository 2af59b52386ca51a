import type { PlaceField } from '#shared/addresses/lines'

/** Where a country has its own word for a field. */
const OWN_WORDS: Record<string, Partial<Record<PlaceField, string>>> = {
  US: { region: 'state', postalCode: 'zip' },
  CA: { region: 'province' },
  AU: { city: 'suburb', region: 'state' },
  BR: { region: 'state' },
  IN: { region: 'state' },
  MX: { region: 'state' },
  CN: { region: 'province' },
  ES: { region: 'province' },
  IT: { region: 'province' },
  JP: { region: 'prefecture' },
  HK: { city: 'district', region: 'area' },
}

/** The key of the text that names an address's field in a country. */
export function addressLabel(field: PlaceField, country: string): string {
  return `address.${OWN_WORDS[country]?.[field] ?? field}`
}
