import { NO_RECIPIENT, type Recipient } from './gift-cards'

// A variant has one line in a cart, unless its lines have different answers or recipients.

interface Personal {
  recipient: Recipient | null
  answers: unknown[]
}

export function lineKeyOf(line: Personal & { variantId: number }): string {
  const { email, name, message } = line.recipient ?? NO_RECIPIENT
  return JSON.stringify([line.variantId, email, name, message, line.answers])
}

/** Such a line is known by its variant alone. */
export function isPlainLine({ recipient, answers }: Personal): boolean {
  return recipient === null && answers.length === 0
}
