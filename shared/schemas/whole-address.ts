import type { PlaceField } from '../addresses/lines'
import { findAddressErrors } from '../addresses/rules'
import { addressInput } from './checkout'
import { line } from './common'

interface AddressFormat {
  fields: PlaceField[]
  required: PlaceField[]
}

/** What a form asks for, where the routes take less. `getFormat` gives that of the chosen country. */
export function wholeAddressInput(
  getFormat: () => AddressFormat | null | undefined,
  { taxOnly = false } = {},
): typeof addressInput {
  const base = taxOnly
    ? addressInput.extend({ name: line(), line1: line(), city: line(100) })
    : addressInput

  return base.superRefine((address, context) => {
    const format = getFormat()
    if (!format) return

    const errors = findAddressErrors(address, format.required)
    for (const field of format.fields) {
      const message = errors[field]
      if (message) context.addIssue({ code: 'custom', path: [field], message })
    }
  })
}
