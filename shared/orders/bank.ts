import { EEA_COUNTRIES } from '../addresses/countries'

const IBAN_FORM = /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/
const BIC_FORM = /^[A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}(?:[A-Z\d]{3})?$/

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

/** ISO 9362: four letters or digits for the bank, its country, its place, and perhaps a branch. */
export function isBic(bic: string): boolean {
  return BIC_FORM.test(bic)
}

/** The QR code of a transfer (EPC069-12) may leave the BIC out only for an account in the EEA. */
export function fitsTransferCode(iban: string, bic: string): boolean {
  return bic !== '' || EEA_COUNTRIES.includes(iban.slice(0, 2))
}
