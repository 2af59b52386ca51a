import { randomInt } from 'node:crypto'
import { hashOf } from '#platform/tokens'

/** Without 0, 1, I, L and O, which are mistaken for each other. 16 of these make 79 bits. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ'
const GROUPS = 4
const GROUP_LENGTH = 4

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{N}]/gu

function randomGroup() {
  const characters = Array.from(
    { length: GROUP_LENGTH },
    () => ALPHABET[randomInt(ALPHABET.length)],
  )
  return characters.join('')
}

/** Such as 7KQ2-M9XD-4HTB-WZ6R. */
export function newCode(): string {
  return Array.from({ length: GROUPS }, randomGroup).join('-')
}

/** Without what does not matter: case, spaces, dashes, and the wide letters of Asian keyboards. */
export function bareCode(typed: string): string {
  return typed.normalize('NFKC').toUpperCase().replace(NEITHER_LETTER_NOR_DIGIT, '')
}

export function hashOfCode(typed: string): string {
  return hashOf(bareCode(typed))
}

/** All that is stored of a code. */
export function tracesOf(code: string): { codeHash: string; lastFour: string } {
  return { codeHash: hashOfCode(code), lastFour: bareCode(code).slice(-4) }
}
