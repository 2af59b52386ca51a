import { fold } from '#shared/texts/text'

// With the words that Excel writes for TRUE and FALSE in other languages.
const YES_WORDS =
  'true 1 yes y x continue notify wahr ja vrai oui verdadero si истина да tacno da dogru evet'
const NO_WORDS = 'false 0 no n deny falsch nein faux non falso ложь нет netacno ne yanlis hayir'

const YES = new Set(YES_WORDS.split(' '))
const NO = new Set(NO_WORDS.split(' '))

/** Yes or no, or undefined for a word that means neither. */
export function parseFlag(text: string): boolean | undefined {
  // Some programs save 1 as 1.0.
  const word = fold(text).replace(/[.,]0+$/, '')
  if (YES.has(word)) return true
  if (NO.has(word)) return false
  return undefined
}
