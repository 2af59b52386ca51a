import { expect, test } from 'vitest'
import { isOneTracking, readPastedTracking } from '../../app/utils/readPastedTracking'

const ROWS = [1001, 1002, 1003].map(number => ({ number, isPacked: true }))

function paste(text, { start = 0, behind } = {}) {
  const rows = ROWS.map(({ number }) => ({ number, isPacked: number !== behind }))
  return Object.fromEntries(readPastedTracking(text, rows, start).trackingByOrder)
}

test('a column goes down from where it is pasted, and an empty cell keeps its place', () => {
  expect(paste('A1\r\n\r\nC3\r\n')).toEqual({ 1001: 'A1', 1002: '', 1003: 'C3' })
  expect(paste('B2\nC3', { start: 1 })).toEqual({ 1002: 'B2', 1003: 'C3' })
})

test('a column may have the costs beside it', () => {
  expect(paste('A1\t7.45\nB2\t8.10')).toEqual({ 1001: 'A1', 1002: 'B2' })
})

test('a heading is no number', () => {
  expect(paste('Tracking\nA1\nB2')).toEqual({ 1001: 'A1', 1002: 'B2' })
})

test('an order that stays behind shifts nothing, with or without its line', () => {
  expect(paste('A1\nB2\nC3', { behind: 1002 })).toMatchObject({ 1001: 'A1', 1003: 'C3' })
  expect(paste('A1\nC3', { behind: 1002 })).toEqual({ 1001: 'A1', 1003: 'C3' })
})

test('a column that does not fit fills in nothing', () => {
  expect(paste('A1\nB2\nC3\nD4')).toEqual({})
  expect(paste('A1', { behind: 1001 })).toEqual({})
})

test.each(['#1003\tC3', '1003,C3', 'C3;1003', '1003\tUPS\tC3', '"1003","C3"'])(
  'the line “%s” goes to the order that it names',
  line => {
    expect(paste(`Order,Tracking\n${line}\n2000\tX9`)).toEqual({ 1003: 'C3' })
  },
)

test.each([
  '1003\t1Z999AA10123456780\t7.45',
  '1003;1Z999AA10123456780;7,45 €',
  '2026-05-03\t#1003\t1Z999AA10123456780\t$7\t1.2 kg',
  '1003,Ann Lee,12 High Street,SW1A 1AA,1Z999AA10123456780,90210',
  '1003 1Z999AA10123456780',
  '1Z999AA10123456780 1003',
  '#1003 UPS 1Z999AA10123456780 7.45',
])('the tracking number is told from all else in “%s”', line => {
  expect(paste(line)).toEqual({ 1003: '1Z999AA10123456780' })
})

test('a number printed in groups, or a link with a comma, stays whole', () => {
  const grouped = '9400 1002 0000 0000 0000 00'
  const link = 'https://carrier.example/track?id=1,2'

  expect(paste(`${grouped}\n${link}`)).toEqual({ 1001: grouped, 1002: link })
  expect(paste(`1003,${link}`)).toEqual({ 1003: link })
})

test.each(['Tracking 2026', 'Labels of 3/5', 'Tracking #1', 'May\nSendungsnummer'])(
  'the heading “%s” shifts nothing',
  heading => {
    expect(paste(`${heading}\nA1\nB2`)).toEqual({ 1001: 'A1', 1002: 'B2' })
  },
)

test('a column with a line that could be a heading or an order fills in nothing', () => {
  const pasted = readPastedTracking('n/a\nB2\nC3', ROWS, 0)
  expect(pasted).toEqual({ trackingByOrder: new Map(), unmatchedLines: ['n/a'] })
})

test.each([
  ['an order that is not listed', '2000\tX9'],
  ['the same with a space', '2000 X9'],
  ['no tracking number', '1002\t\t7.45'],
  ['two tracking numbers', '1002\t1Z999AA10123456780\t1Z999AA10123456791'],
  ['a number that a spreadsheet has rounded', '1002;10115;3.40434E+17'],
  ['two orders', '1002\t1003\tX9'],
  ['an order for the second time', '1001\tX9'],
])('a line with %s is named', (_, line) => {
  expect(readPastedTracking(`1001\tA1\n${line}`, ROWS, 0)).toEqual({
    trackingByOrder: new Map([[1001, 'A1']]),
    unmatchedLines: [line],
  })
})

test('one line that names an order is not for the field into which it is pasted', () => {
  expect(isOneTracking('1003 TRK003', ROWS)).toBe(false)
  expect(isOneTracking('1Z 999 AA1 01 2345 6784\n', ROWS)).toBe(true)
})
