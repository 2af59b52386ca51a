// ISO 4217's minor units. Intl's own figures change between releases, and stored amounts must not.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ')
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ')

/** The ways to write a number. Each gives its whole part and its fraction. */
const NUMBER_FORMS = [
  // 1299.5 or 1299,5
  /^(\d*)(?:[.,](\d*))?$/,
  // 1,299.50 or 1,299,000
  /^([1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/,
  // 1.299,50 or 1.299.000
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
  // 1 299,50 or 1'299.50
  /^([1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:[.,](\d*))?$/,
]

/** How many decimals a currency has. */
export function currencyDigits(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0
  if (THREE_DECIMALS.includes(currency)) return 3
  return 2
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0)
}

/** `dividend / divisor`, rounded half up. */
export function divideRounded(dividend: bigint, divisor: bigint): number {
  // Division rounds down, so half the divisor is added first. Doubling keeps that half whole.
  return Number((2n * dividend + divisor) / (2n * divisor))
}

export function bigSum(values: bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n)
}

/** `amount * numerator / denominator`, rounded half up, without passing through a float. */
export function share(amount: number, numerator: number, denominator: number): number {
  return divideRounded(BigInt(amount) * BigInt(numerator), BigInt(denominator))
}

/**
 * Splits an amount in proportion to the weights, by largest remainder, so that the parts add up.
 */
export function spread(amount: number, weights: (number | bigint)[]): number[] {
  const totalWeight = bigSum(weights.map(BigInt))
  if (totalWeight === 0n) return weights.map(() => 0)

  const parts = weights.map(weight => {
    const product = BigInt(amount) * BigInt(weight)
    return { value: Number(product / totalWeight), remainder: product % totalWeight }
  })

  const leftOver = amount - sum(parts.map(part => part.value))
  const largestRemainderFirst = parts.toSorted((a, b) => Number(b.remainder - a.remainder))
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

/**
 * "12.5" or "12,5" with two digits is 1250, and "1.299,00" is 129900. What would need rounding or a
 * guess, as "1,299" would, is NaN.
 */
export function fromDecimal(text: string, digits: number): number {
  const matches = NUMBER_FORMS.map(form => form.exec(text.trim())).filter(match => match !== null)
  // Where there are no decimals, as in yen, "1,299" can only be a thousand.
  const match = digits === 0 ? matches.at(-1) : matches[0]
  const [, groupedWhole = '', fraction = ''] = match ?? []
  const whole = groupedWhole.replace(/\D/g, '')

  const hasFigures = whole !== '' || fraction !== ''
  if (!hasFigures || fraction.length > digits) return Number.NaN
  return Number(whole + fraction.padEnd(digits, '0'))
}
