import type { Address } from './schemas/checkout'

/** An address as it is printed, on a page or in a mail. Empty lines are left out. */
export function addressLines(address: Omit<Address, 'country'>, countryName: string): string[] {
  const town = [address.city, address.region, address.postalCode].filter(Boolean).join(' ')
  return [address.name, address.line1, address.line2, town, countryName].filter(Boolean)
}
