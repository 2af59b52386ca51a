import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { LIMITS } from '#shared/limits'
import type { CartGiftCardInput } from '#shared/schemas/gift-cards'
import { findGiftCard, getUsableGiftCard } from '../gift-cards/cards'
import { hashOfCode } from '../gift-cards/codes'
import { describeChangedCart, storeGiftCards, type ChangedCart } from './changes'
import { readContents } from './contents'
import { ensureCart, type CartOwner } from './owner'

// A cart only names its cards. Their money is taken when the order is placed.

export function addGiftCard(db: Db, owner: CartOwner, code: string): ChangedCart {
  return write(db, () => {
    const card = getUsableGiftCard(db, code, 'code')
    const cart = ensureCart(db, owner)

    const cards = [...readContents(db, cart).giftCards, card]
    const hashes = [...new Set(cards.map(({ codeHash }) => codeHash!))]
    const max = LIMITS.giftCardsUsed
    if (hashes.length > max) throw conflict('too_many_gift_cards', { max }, { field: 'code' })

    const changed = storeGiftCards(db, cart, hashes)
    return describeChangedCart(db, changed)
  })
}

function isMeant(db: Db, hash: string, { code, id }: CartGiftCardInput) {
  if (code) return hash === hashOfCode(code)
  if (id) return hash === findGiftCard(db, id)?.codeHash
  return true
}

export function removeGiftCard(db: Db, owner: CartOwner, input: CartGiftCardInput): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const kept = cart.giftCardHashes.filter(hash => !isMeant(db, hash, input))
    const changed = storeGiftCards(db, cart, kept)
    return describeChangedCart(db, changed)
  })
}
