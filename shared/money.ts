// ISO 4217's minor units. Intl's own figures change between releases, and stored amounts must not.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ')
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ')

const DECIMAL_NUMBER = /^(\d*)(?:[.,](\d*))?$/

/** How many decimals a currency has. */
export function currencyDigits(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0
  if (THREE_DECIMALS.includes(currency)) return 3
  return 2
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0)
}

/** `amount * numerator / denominator`, rounded half up, without passing through a float. */
export function share(amount: number, numerator: number, denominator: number): number {
  const product = BigInt(amount) * BigInt(numerator)
  const divisor = BigInt(denominator)
  // Division rounds down, so half the divisor is added first. Doubling keeps that half whole.
  return Number((2n * product + divisor) / (2n * divisor))
}

/**
 * Splits an amount in proportion to the weights, by largest remainder, so that the parts add up.
 */
export function spread(amount: number, weights: number[]): number[] {
  const totalWeight = BigInt(sum(weights))
  if (totalWeight === 0n) return weights.map(() => 0)

  const parts = weights.map(weight => {
    const product = BigInt(amount) * BigInt(weight)
    return { value: Number(product / totalWeight), remainder: Number(product % totalWeight) }
  })

  const leftOver = amount - sum(parts.map(part => part.value))
  const largestRemainderFirst = parts.toSorted((a, b) => b.remainder - a.remainder)
  for (const part of largestRemainderFirst.slice(0, leftOver)) part.value += 1

  return parts.map(part => part.value)
}

/** 1250 with two digits is "12.50". */
export function toDecimal(amount: number, digits: number): string {
  const sign = amount < 0 ? '-' : ''
  const figures = String(Math.abs(amount)).padStart(digits + 1, '0')
  if (digits === 0) return sign + figures

  const whole = figures.slice(0, -digits)
  const fraction = figures.slice(-digits)
  return `${sign}${whole}.${fraction}`
}

/** "12.5" or "12,5" with two digits is 1250. What would need rounding or a guess is NaN. */
export function fromDecimal(text: string, digits: number): number {
  const [, whole = '', fraction = ''] = DECIMAL_NUMBER.exec(text.trim()) ?? []
  const hasFigures = whole !== '' || fraction !== ''
  if (!hasFigures || fraction.length > digits) return Number.NaN
  return Number(whole + fraction.padEnd(digits, '0'))
}
