import { expect, test } from 'vitest'
import { recentPeriods } from '#shared/periods'

test.each([
  [1, { name: '2028-02', from: '2028-02-01', to: '2028-02-29' }],
  [3, { name: '2027 Q4', from: '2027-10-01', to: '2027-12-31' }],
  [12, { name: '2027', from: '2027-01-01', to: '2027-12-31' }],
])('on 31 March 2028, the last whole period of %i months is %j', (months, expected) => {
  expect(recentPeriods('2028-03-31', months, 2)[1]).toEqual(expected)
})
