import type { Question } from '../questions'

/** An accepted return holds the units of its exchange. */
export const RETURN_STATUSES = ['requested', 'accepted', 'received', 'declined'] as const
export type ReturnStatus = (typeof RETURN_STATUSES)[number]

/** Those that a buyer chooses from. */
export const BUYER_REASONS = ['too_small', 'too_large', 'unwanted', 'faulty', 'other'] as const
export const RETURN_REASONS = [...BUYER_REASONS, 'withdrawal'] as const
export type ReturnReason = (typeof RETURN_REASONS)[number]

export const OPEN_RETURN_STATUSES: ReturnStatus[] = ['requested', 'accepted']

export function isOpenReturn({ status }: { status: ReturnStatus }): boolean {
  return OPEN_RETURN_STATUSES.includes(status)
}

/** What is sent in place of returned units, as it was when the return was requested. */
export interface Replacement {
  productId: number | null
  name: string
  title: string
  sku: string | null
  imageUrl: string | null
  unitPrice: number
  taxClass: string
  needsShipping: boolean
  weight: number
  cost: number | null
  finalSale: boolean
  leadDays?: number | null
  noWithdrawal?: boolean
  downloadId?: number | null
  questions?: Question[]
  answers?: string[]
  /** It costs what was paid for the returned units, and not `unitPrice`. */
  isEven: boolean
}
