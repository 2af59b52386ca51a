import type { Field } from '#shared/importing'
import { bareCode } from '../../gift-cards/codes'
import { isRealDay, writtenDays } from '../cells/dates'
import type { CellReader } from '../cells/reader'
import { SCIENTIFIC_NUMBER } from '../fields/common'
import { fieldsByHeader } from '../file/header-key'
import type { Row } from '../file/types'
import { readCut, readEmail } from './address'

/** A gift card as a file has it. */
export interface ListedCard {
  /** Its id in the other shop. */
  id: string
  /** Empty if the file has none, or one that could be guessed. */
  code: string
  lastFour: string
  balance: number
  expiresOn: string | null
  disabled: boolean
  email: string
  name: string
  note: string
}

/** Shopify's headers, and those that a sheet of one's own is likely to have. */
export const FIELDS = fieldsByHeader({
  'own:id': 'Id|Gift Card Id',
  'own:code': 'Code|Gift Card Code|Card Code|Card Number|Gift Card Number|Gift Card|Gutscheincode',
  'own:lastFour': 'Last Characters|Last 4|Last Four|Code Ending',
  price:
    'Balance|Current Balance|Remaining Balance|Remaining|Guthaben|Restguthaben|Solde|Saldo|余额',
  'own:currency': 'Currency',
  'own:email': 'Email|Customer Email|Recipient Email|Email Address',
  'own:name': 'Customer Name|Customer|Name|Recipient|Recipient Name',
  'own:expiresOn': 'Expires On|Expires|Expiry|Expiry Date|Expiration Date|Valid Until|Gültig bis',
  'own:enabled': 'Enabled|Active',
  'own:disabled': 'Disabled',
  'own:disabledAt': 'Disabled At|Deactivated At',
  'own:status': 'Status',
  'own:note': 'Note|Notes',
  // Only what is left on a card matters here.
  'own:unused':
    'Initial Balance|Initial Value|Date Issued|Created At|Updated At|Order Name|Expired',
})

const MIN_CODE_LENGTH = 8
const WORDS_FOR_NEVER = /^(?:never|none|no expir\w+|-+|n\/a)$/i
const WORDS_FOR_DISABLED = /^(?:disabled|deactivated|inactive|cancell?ed|void)/i

function readCode(reader: CellReader, row: Row) {
  const typed = readCut(reader, row, 'own:code', 100)
  if (SCIENTIFIC_NUMBER.test(typed)) reader.fail(row, 'own:code', 'code_damaged')

  const code = bareCode(typed)
  const isMasked = /[*•●]|^x{4}/i.test(typed)
  if (code !== '' && !isMasked && code.length >= MIN_CODE_LENGTH) return { code, oldCode: '' }

  // A warning about the cell would quote the code.
  if (code !== '' && !isMasked) reader.warn(row, undefined, 'code_short', { min: MIN_CODE_LENGTH })
  return { code: '', oldCode: typed }
}

/** 01/02/2027 may mean either of two days. The later one takes nothing from the card's holder. */
function readExpiry(reader: CellReader, row: Row) {
  const text = reader.text(row, 'own:expiresOn')
  if (!text || WORDS_FOR_NEVER.test(text)) return null

  const days = [...new Set(writtenDays(text).filter(isRealDay))].sort()
  if (days.length === 0) reader.fail(row, 'own:expiresOn', 'expiry_unread')
  if (days.length > 1) reader.warn(row, 'own:expiresOn', 'expiry_unsure')
  return days.at(-1)!
}

function isDisabled(reader: CellReader, row: Row) {
  const flag = (field: Field, whenBlank: boolean) => reader.flag(row, field, { whenBlank })
  if (flag('own:enabled', true) === false || flag('own:disabled', false)) return true
  return (
    Boolean(reader.text(row, 'own:disabledAt')) ||
    WORDS_FOR_DISABLED.test(readCut(reader, row, 'own:status'))
  )
}

function readBalance(reader: CellReader, row: Row) {
  const { currency } = reader.shop
  const ownCurrency = readCut(reader, row, 'own:currency').toUpperCase()
  if (ownCurrency && ownCurrency !== currency) {
    reader.fail(row, 'own:currency', 'card_currency', { currency })
  }

  const balance = reader.money(row, 'price')
  if (balance === null || balance === undefined) reader.fail(row, 'price', 'balance_missing')
  return balance
}

export function readListedCard(reader: CellReader, row: Row): ListedCard {
  const { code, oldCode } = readCode(reader, row)
  const ending = code || bareCode(readCut(reader, row, 'own:lastFour') || oldCode)
  // Staff find a card that has lost its code by the old one.
  const note = [readCut(reader, row, 'own:note', 150), oldCode].filter(Boolean).join(' · ')

  return {
    id: readCut(reader, row, 'own:id'),
    code,
    lastFour: ending.slice(-4),
    balance: readBalance(reader, row),
    expiresOn: readExpiry(reader, row),
    disabled: isDisabled(reader, row),
    email: readEmail(reader, row),
    name: readCut(reader, row, 'own:name', 100),
    note: note.slice(0, 200),
  }
}
