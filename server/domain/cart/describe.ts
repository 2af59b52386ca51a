import type { Db } from '#db/client'
import { priceCart } from '#shared/pricing/totals'
import { describeGiftCard } from '../gift-cards/cards'
import type { AppliedDiscount, CheckedCode } from '../pricing/discount-codes'
import { readContents, type CartContents } from './contents'
import { findCart, type CartOwner } from './owner'

function termsOf({ kind, value, variantIds }: AppliedDiscount) {
  return { kind, value, variantIds }
}

/** What a code gives once the cart reaches its minimum, so that the browser can work it out. */
function describeOffer({ discount, problem }: CheckedCode) {
  const isValid = problem === null || problem === 'minimum'
  if (!discount || !isValid) return null
  return { ...termsOf(discount), minimum: discount.minimum ?? 0 }
}

function describeDiscount({ checkedCode, discount }: CartContents) {
  if (!checkedCode) return null

  const terms = discount ? termsOf(discount) : null
  return {
    code: checkedCode.code,
    problem: checkedCode.problem,
    terms,
    offer: describeOffer(checkedCode),
  }
}

/** The cart as every route answers with it. */
export function describeCart(db: Db, contents: CartContents) {
  const { totals } = priceCart(contents.buyable, { discount: contents.discount })

  return {
    lines: contents.lines,
    unpaidOrder: contents.unpaidOrder,
    discount: describeDiscount(contents),
    giftCards: contents.giftCards.map(card => describeGiftCard(db, card)),
    totals,
  }
}

export function showCart(db: Db, owner: CartOwner) {
  const cart = findCart(db, owner)
  return describeCart(db, readContents(db, cart))
}
