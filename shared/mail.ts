export const MAIL_KINDS = [
  'confirmation',
  'shipped',
  'cancelled',
  'refunded',
  'paid',
  'changed',
  'reopened',
  'bankDetails',
  'reminder',
  'overdue',
  'returned',
  'tracking',
  'newOrder',
  'withdrawal',
  'invite',
  'verify',
  'reset',
  'backupFailed',
  'test',
] as const
/** A mail is held if the shop had no mail server to send it with. */
export const MAIL_STATES = ['waiting', 'sent', 'failed', 'held'] as const
