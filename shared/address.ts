interface PrintedFields {
  name: string
  line1: string
  line2?: string
  city: string
  region?: string
  postalCode?: string
}

/** An address as it is printed, on a page or in a mail. Empty lines are left out. */
export function addressLines(address: PrintedFields, countryName: string): string[] {
  const town = [address.city, address.region, address.postalCode].filter(Boolean).join(' ')
  const lines = [address.name, address.line1, address.line2 ?? '', town, countryName]
  return lines.filter(line => line !== '')
}
