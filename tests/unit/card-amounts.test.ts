import { expect, test } from 'vitest'
import { fromStripeAmount, toStripeAmount } from '#domain/stripe/amounts'

test.each([
  ['USD', 1099, 1099],
  ['JPY', 500, 500],
  ['HUF', 1045, 1045],
  ['ISK', 5, 500],
  ['UGX', 5, 500],
  ['MGA', 50_000, 500],
  ['KWD', 5120, 5120],
])("%s: our %i is Stripe's %i", (currency, ours, theirs) => {
  expect(toStripeAmount(ours, currency)).toBe(theirs)
  expect(fromStripeAmount(theirs, currency)).toBe(ours)
})

test.each([
  ['KWD', 5124, /0\.010/],
  ['MGA', 50_050, /1\.00/],
])('%s %i is explained, not rounded', (currency, amount, step) => {
  expect(() => toStripeAmount(amount, currency)).toThrow(step)
})
