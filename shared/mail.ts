export const MAIL_KINDS = [
  'confirmation',
  'shipped',
  'cancelled',
  'refunded',
  'paid',
  'changed',
  'reminder',
  'overdue',
  'returned',
  'tracking',
  'newOrder',
  'withdrawal',
  'invite',
  'verify',
  'reset',
  'test',
] as const
export const MAIL_STATES = ['waiting', 'sent', 'failed'] as const
