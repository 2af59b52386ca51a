import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { cartLines, products, variants } from '#db/schema'
import { mostPerCart, variantTitle } from '#shared/catalog'
import { sum } from '#shared/money'
import { priceCart } from '#shared/pricing'
import { firstImageUrl } from '../catalog/cards'
import { unpaidOrderFrom } from '../orders/card-payments'
import { judgeCode } from '../pricing/discount-codes'
import { findCart, type CartOwner, type CartRow } from './owner'

const linesOf = prepared(db =>
  db
    .select({
      line: cartLines,
      variant: variants,
      product: { name: products.name, slug: products.slug, status: products.status },
      imageUrl: firstImageUrl,
    })
    .from(cartLines)
    .leftJoin(variants, eq(variants.id, cartLines.variantId))
    .leftJoin(products, eq(products.id, variants.productId))
    .where(eq(cartLines.cartId, placeholder('id')))
    .orderBy(cartLines.id),
)

function problemWith(quantity: number, maxQuantity: number, forSale: boolean) {
  if (!forSale) return 'unavailable'
  if (maxQuantity === 0) return 'sold_out'
  return quantity > maxQuantity ? 'short' : null
}

function readLines(db: Db, cart: CartRow) {
  return linesOf(db)
    .all(cart)
    .map(({ line, variant, product, imageUrl }) => {
      // A product that left the shop shows nothing that the shopper had not already seen.
      const sold =
        variant && product?.status === 'active' && variant.price !== null
          ? { ...variant, ...product }
          : undefined
      const maxQuantity = sold ? mostPerCart(sold) : 0
      return {
        variantId: line.variantId,
        quantity: line.quantity,
        productId: sold?.productId ?? null,
        name: sold?.name ?? line.lastName,
        title: variantTitle(sold?.options ?? []),
        slug: sold?.slug ?? null,
        sku: sold?.sku ?? null,
        imageUrl: sold ? (sold.imageUrl ?? imageUrl) : null,
        unitPrice: sold?.price ?? 0,
        maxQuantity,
        problem: problemWith(line.quantity, maxQuantity, sold !== undefined),
      }
    })
}

/** A cart at today's prices: all its lines, those that can be bought, and the discount if it holds. */
export function readContents(db: Db, cart?: CartRow) {
  const lines = cart ? readLines(db, cart) : []
  const buyable = lines.filter(line => !line.problem)
  const code = cart?.discountCode
  const verdict = code
    ? { code, ...judgeCode(db, code, sum(buyable.map(line => line.unitPrice * line.quantity))) }
    : undefined
  return {
    lines,
    buyable,
    verdict,
    unpaidOrder: cart && !lines.length ? unpaidOrderFrom(db, cart.id) : null,
    discount: verdict?.problem ? undefined : verdict?.discount,
  }
}

export type Contents = ReturnType<typeof readContents>

export function describeCart({ lines, buyable, verdict, discount, unpaidOrder }: Contents) {
  return {
    lines,
    unpaidOrder,
    discount: verdict
      ? {
          code: verdict.code,
          problem: verdict.problem,
          terms: discount ? { kind: discount.kind, value: discount.value } : null,
        }
      : null,
    totals: priceCart(buyable, { discount }).totals,
  }
}

export const showCart = (db: Db, owner: CartOwner) =>
  describeCart(readContents(db, findCart(db, owner)))
