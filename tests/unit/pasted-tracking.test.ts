import { expect, test } from 'vitest'
import { readPastedTracking } from '../../app/utils/readPastedTracking'

function paste(text, { start = 0, behind } = {}) {
  const rows = [1001, 1002, 1003].map(number => ({ number, isPacked: number !== behind }))
  return Object.fromEntries(readPastedTracking(text, rows, start))
}

test('a column goes down from where it is pasted, and an empty cell keeps its place', () => {
  expect(paste('A1\r\n\r\nC3\r\n')).toEqual({ 1001: 'A1', 1002: '', 1003: 'C3' })
  expect(paste('B2\nC3', { start: 1 })).toEqual({ 1002: 'B2', 1003: 'C3' })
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
