import type { OrderInput, OrderValues } from '#shared/schemas/checkout'

// What was typed at the checkout outlives a reload and a visit to Stripe, and goes with its tab.

const KEY = 'pinecart:checkout'

export interface CheckoutDraft {
  /** Who was signed in. Nobody else is shown the draft. */
  userId?: string
  values: Partial<OrderValues>
  /** An order that was sent and got no answer, and so may have been placed. */
  unanswered?: { key: string; body: OrderInput }
}

function isDraft(saved: unknown): saved is CheckoutDraft {
  return typeof saved === 'object' && saved !== null && 'values' in saved
}

export function readCheckoutDraft(): CheckoutDraft | undefined {
  const saved = readStorage('sessionStorage', KEY)
  return isDraft(saved) ? saved : undefined
}

export function saveCheckoutDraft(draft: CheckoutDraft): void {
  writeStorage('sessionStorage', KEY, draft)
}

export function forgetCheckoutDraft(): void {
  writeStorage('sessionStorage', KEY, null)
}
