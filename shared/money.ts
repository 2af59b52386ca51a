// ISO 4217's minor units. Intl's own figures change between releases, and stored amounts must not.
const WHOLE = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ')
const THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ')

export function currencyDigits(currency: string) {
  if (WHOLE.includes(currency)) return 0
  return THOUSANDTHS.includes(currency) ? 3 : 2
}

/** `amount * numerator / denominator`, rounded half up, without passing through a float. */
export function share(amount: number, numerator: number, denominator: number) {
  return Number(
    (2n * BigInt(amount) * BigInt(numerator) + BigInt(denominator)) / (2n * BigInt(denominator)),
  )
}

/** Splits an amount in proportion to the weights, by largest remainder, so that the parts add up. */
export function spread(amount: number, weights: number[]) {
  const whole = BigInt(sum(weights))
  if (whole === 0n) return weights.map(() => 0)
  const parts = weights.map(weight => {
    const exact = BigInt(amount) * BigInt(weight)
    return { value: Number(exact / whole), remainder: Number(exact % whole) }
  })
  const left = amount - sum(parts.map(part => part.value))
  for (const part of [...parts].sort((a, b) => b.remainder - a.remainder).slice(0, left))
    part.value++
  return parts.map(part => part.value)
}

export function sum(amounts: number[]) {
  return amounts.reduce((total, amount) => total + amount, 0)
}

/** 1250 with two digits is "12.50". */
export function toDecimal(amount: number, digits: number) {
  const text = String(Math.abs(amount)).padStart(digits + 1, '0')
  return (
    (amount < 0 ? '-' : '') + (digits ? `${text.slice(0, -digits)}.${text.slice(-digits)}` : text)
  )
}

/** "12.5" or "12,5" with two digits is 1250. Anything that would need rounding or a guess is NaN. */
export function fromDecimal(text: string, digits: number) {
  const [, whole = '', fraction = ''] = /^(\d*)(?:[.,](\d*))?$/.exec(text.trim()) ?? []
  if (!(whole + fraction) || fraction.length > digits) return Number.NaN
  return Number(whole + fraction.padEnd(digits, '0'))
}
