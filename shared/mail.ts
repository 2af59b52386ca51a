export const MAIL_KINDS = [
  'confirmation',
  'shipped',
  'cancelled',
  'refunded',
  'paid',
  'partPaid',
  'paymentFailed',
  'changed',
  'reopened',
  'bankDetails',
  'reminder',
  'overdue',
  'returned',
  'tracking',
  'returnRequested',
  'returnAccepted',
  'returnDeclined',
  'returnReceived',
  'backInStock',
  'reviewRequest',
  'newsletter',
  'message',
  'newOrder',
  'withdrawal',
  'giftCard',
  'invite',
  'verify',
  'reset',
  'backupFailed',
  'test',
] as const
export type MailKind = (typeof MAIL_KINDS)[number]

const STAFF_MAIL_KINDS: MailKind[] = ['message', 'newOrder', 'backupFailed', 'test']
/** The owner can add a paragraph to these. */
export const BUYER_MAIL_KINDS = MAIL_KINDS.filter(kind => !STAFF_MAIL_KINDS.includes(kind))

/** A mail is held if the shop had no mail server to send it with. */
export const MAIL_STATES = ['waiting', 'sent', 'failed', 'held'] as const
