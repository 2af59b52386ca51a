import { expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { showBalance } from '#domain/gift-cards/cards'
import { mailImportedCards } from '#domain/gift-cards/delivery'
import { topUpGiftCard } from '#domain/gift-cards/manage'
import { checkShop } from '#domain/maintenance/check'
import { changeCurrency } from '#domain/shop/currency'
import { readConfig } from '#platform/config'
import { dump, freshDb, rows, value } from '../support/db'
import { exportFile, importContent, importFile } from '../support/importing'

const SHEET =
  'Code,Balance,Email,Expires\nabcd efgh 1234,25.50,one@example.com,2999-12-31\nZXCV-BNMK-5678,10,,\n'

const SHOPIFY = `Id,Last Characters,Customer Name,Email,Date Issued,Expires On,Initial Balance,Current Balance,Currency,Enabled?
101,a1b2,First Holder,first@example.com,2026-01-02,,50.00,25.00,USD,true
102,c3d4,,,2026-02-02,,20.00,10.00,USD,true
103,e5f6,Third Holder,third@example.com,2026-03-02,,20.00,0.00,USD,true
104,g7h8,Fourth Holder,fourth@example.com,2026-04-02,,20.00,20.00,USD,false
`

function codesOf({ warnings, errors }) {
  return [...errors, ...warnings].map(({ code }) => code)
}

test('a sheet’s cards keep their codes, which are stored only as hashes', async () => {
  const db = freshDb()
  expect(await importContent(db, SHEET)).toMatchObject({
    format: 'gift-cards',
    created: 2,
    warnings: [],
  })

  expect(showBalance(db, 'ABCDEFGH1234')).toMatchObject({ balance: 2550, expiresOn: '2999-12-31' })
  expect(JSON.stringify(dump(db))).not.toMatch(/ZXCV/i)
  expect(checkShop(db, '')).toEqual([])
})

test('Shopify’s have only their last characters, and are mailed new codes when staff say so', async () => {
  const db = freshDb()
  const result = await importContent(db, SHOPIFY)
  expect(codesOf(result)).toEqual([
    'card_to_mail',
    'card_to_hand_out',
    'card_empty',
    'card_to_mail',
  ])
  expect(rows(db, 'select last_four, balance, disabled, code_hash from gift_cards')).toEqual([
    { last_four: 'A1B2', balance: 2500, disabled: 0, code_hash: null },
    { last_four: 'C3D4', balance: 1000, disabled: 0, code_hash: null },
    { last_four: 'G7H8', balance: 2000, disabled: 1, code_hash: null },
  ])
  expect(rows(db, 'select * from outbox')).toEqual([])

  const config = readConfig({ PINECART_SMTP_URL: 'smtp://127.0.0.1:1' })
  await mailImportedCards(db, config)
  await mailImportedCards(db, config)
  expect(rows(db, 'select "to" from outbox')).toEqual([{ to: 'first@example.com' }])
})

test.each([SHEET, SHOPIFY, 'Email,Balance\na@example.com,5\na@example.com,5\n'])(
  'importing again doubles nothing: %#',
  async file => {
    const db = freshDb()
    const { created } = await importContent(db, file)
    expect(await importContent(db, file)).toMatchObject({
      created: 0,
      updated: 0,
      unchanged: created,
    })
  },
)

test('a newer file corrects a card that is untouched, and brings back nothing that is gone here', async () => {
  const db = freshDb()
  await importContent(db, SHEET)
  topUpGiftCard(db, COMMAND_LINE, 1, { amount: -550, note: '' })

  const result = await importContent(db, SHEET.replace(',10,', ',4,'))
  expect(codesOf(result)).toEqual(['card_used_here'])
  expect(rows(db, 'select balance from gift_cards')).toEqual([{ balance: 2000 }, { balance: 400 }])
})

test.each([
  { row: '1.23457E+15,10,USD,', code: 'code_damaged' },
  { row: 'ABCDEFGH,10,EUR,', code: 'card_currency' },
  { row: 'ABCDEFGH,,USD,', code: 'balance_missing' },
  { row: 'ABCDEFGH,-5,USD,', code: 'negative_price' },
  { row: 'ABCDEFGH,10,USD,soon', code: 'expiry_unread' },
  { row: 'ABCDEFGH,10,USD,\nabcd-efgh,20,USD,', code: 'card_twice' },
])('a file with $code is refused', async ({ row, code }) => {
  const db = freshDb()
  const { errors } = await importContent(db, `Code,Balance,Currency,Expires\n${row}\n`)
  expect(errors).toMatchObject([{ code }])
  expect(value(db, 'select count(*) from gift_cards')).toBe(0)
})

test('a code that could be guessed is not taken over', async () => {
  const db = freshDb()
  const result = await importContent(db, 'Code,Balance\nGS-042,10\n')
  expect(codesOf(result)).toEqual(['code_short', 'card_to_hand_out'])
  expect(rows(db, 'select code_hash, note from gift_cards')).toEqual([
    { code_hash: null, note: 'GS-042' },
  ])
})

test.each(['Total', 'Grand total', ''])(
  'a last row of “%s” with the sum is no card',
  async word => {
    const result = await importContent(freshDb(), `${SHEET}${word},35.50,,\n`)
    expect(result).toMatchObject({ created: 2, skipped: 1 })
    expect(codesOf(result)).toContain('card_of_nobody')
  },
)

test('a change of currency keeps balances as they read', async () => {
  const db = freshDb()
  await importContent(db, SHEET)
  changeCurrency(db, COMMAND_LINE, 'JPY')

  expect(showBalance(db, 'ZXCVBNMK5678').balance).toBe(10)
  expect(checkShop(db, '')).toEqual([])
})

test('Shopify’s gift card products go on sale as gift cards, and stay so through an export', async () => {
  const [db, other] = [freshDb(), freshDb()]
  await importContent(
    db,
    'Handle,Title,Variant Price,Gift Card,Status\nvoucher,Voucher,25.00,TRUE,active',
  )
  await importFile(other, await exportFile(db))
  expect(rows(other, 'select status, gift_card from products')).toEqual([
    { status: 'active', gift_card: 1 },
  ])
})
