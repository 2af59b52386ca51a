import * as z from 'zod'
import { LIMITS } from '../limits'
import { id, line, optionalParam, version } from './common'
import { lineUnits } from './orders'

export const carrier = line(100)
const tracking = line(500)

export const shipInput = z.object({
  /** Without them, all that is left. */
  lines: lineUnits
    .refine(lines => lines.some(({ quantity }) => quantity > 0), 'validation.noUnits')
    .optional(),
  /** With a well-known one, such as DHL, UPS, USPS or FedEx, the number becomes a link. */
  carrier: carrier.default(''),
  /** The parcel’s number, or the whole link for any other carrier. */
  tracking: tracking.default(''),
  /** The order's, as the packer saw it. With it, a request that is sent again ships nothing more. */
  version,
})
export type ShipInput = z.output<typeof shipInput>

export const trackingInput = z.object({ carrier, tracking }).partial()
export type TrackingInput = z.output<typeof trackingInput>

const parcelInput = shipInput.omit({ lines: true }).extend({ id })

export const shipManyInput = z.object({ orders: z.array(parcelInput).min(1).max(LIMITS.selection) })
export type ShipManyInput = z.output<typeof shipManyInput>

/** Orders by their ids, as in `?ids=7,8,12`. */
export const selectionQuery = z.object({
  ids: z
    .string()
    .transform(text => [...new Set(text.split(',').map(Number))])
    .pipe(z.array(id).max(LIMITS.selection)),
})

export const slipQuery = z.object({ shipment: optionalParam(z.coerce.number().int()) })
