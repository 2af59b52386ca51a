import { expect, test } from 'vitest'
import { readPastedTracking } from '../../app/utils/readPastedTracking'

const NUMBERS = [1001, 1002, 1003]

function paste(text, start = 0) {
  const { byOrder, unused } = readPastedTracking(text, NUMBERS, start)
  return { ...Object.fromEntries(byOrder), unused }
}

test('a column goes down from where it is pasted, and an empty cell keeps its place', () => {
  expect(paste('A\r\n\r\nC\r\n')).toEqual({ 1001: 'A', 1002: '', 1003: 'C', unused: 0 })
  expect(paste('A\nB\nC', 1)).toEqual({ 1002: 'A', 1003: 'B', unused: 1 })
})

test('with order numbers, each line goes to its own order, and no other gets it', () => {
  const text = 'Order\tTracking\n#1003\tC\n1001\tA\n2000\tX'
  expect(paste(text)).toEqual({ 1001: 'A', 1003: 'C', unused: 2 })
  expect(paste('2000\tX\n2001\tY')).toEqual({ unused: 2 })
})
