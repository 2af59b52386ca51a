/** Who gets a gift card that is bought. Without an email address, it goes to its buyer. */
export interface Recipient {
  email: string
  name: string
  message: string
}

export const NO_RECIPIENT: Recipient = { email: '', name: '', message: '' }

export const GIFT_CARD_ORIGINS = ['sold', 'issued', 'credit', 'imported'] as const

/** Why a balance changes. A card's first change is its origin. */
export const BALANCE_REASONS = [
  ...GIFT_CARD_ORIGINS,
  'adjusted',
  'spent',
  'returned',
  'revoked',
] as const

/** A card's history also has these, which move no money. */
export const GIFT_CARD_EVENTS = [
  ...BALANCE_REASONS,
  'mailed',
  'new_code',
  'disabled',
  'enabled',
] as const

export const GIFT_CARD_STATES = ['active', 'used_up', 'expired', 'disabled'] as const

export function hasRecipient({ email, name, message }: Recipient): boolean {
  return email !== '' || name !== '' || message !== ''
}

/** A code as anyone may see it. */
export function maskedCode(lastFour: string): string {
  return `•••• ${lastFour}`.trim()
}
