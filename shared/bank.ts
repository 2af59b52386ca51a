const IBAN_FORM = /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/

/** Takes one in capitals and without spaces. ISO 13616: read as a number, it leaves 1 over 97. */
export function isIban(iban: string): boolean {
  if (!IBAN_FORM.test(iban)) return false
  const rearranged = iban.slice(4) + iban.slice(0, 4)
  const digits = [...rearranged].map(character => parseInt(character, 36)).join('')
  return BigInt(digits) % 97n === 1n
}

/** In groups of four, as it is printed. */
export function formatIban(iban: string): string {
  return iban.replace(/(.{4})(?=.)/g, '$1 ')
}
