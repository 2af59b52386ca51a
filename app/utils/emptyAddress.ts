import type { Address } from '#shared/schemas/checkout'

export function emptyAddress(country: string, name = ''): Address {
  return { name, line1: '', line2: '', city: '', region: '', postalCode: '', country }
}
