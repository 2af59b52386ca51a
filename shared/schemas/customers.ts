import * as z from 'zod'
import { changesQuery, sortedBy, version } from './common'

export const customersQuery = sortedBy('name', 'email', 'orders', 'spend', 'lastOrderAt').extend(
  changesQuery.shape,
)
export type CustomersQuery = z.output<typeof customersQuery>

export const customerInput = z.object({ version, note: z.string().trim().max(5000) })
export type CustomerInput = z.output<typeof customerInput>
