import { headerKey } from '../file/header-key'
import type { FileFormat } from '../file/types'
import { giftCardSheet } from '../records/gift-cards'
import { reviewSheet } from '../records/reviews'
import { shopifyCustomers } from '../records/shopify-customers'
import { shopifyInventory } from '../records/shopify-inventory'
import { shopifyOrders } from '../records/shopify-orders'
import { shopifyRedirects } from '../records/shopify-redirects'
import { wooTaxRates } from '../records/woo-tax-rates'
import { etsy } from './etsy'
import { squarespace } from './squarespace'
import { wix } from './wix'

/** A new format goes here, and into `FileFormat`. A file that none of these recognises is Shopify's, WooCommerce's or a sheet. */
const SIGNED_FORMATS = [
  squarespace,
  wix,
  etsy,
  shopifyOrders,
  reviewSheet,
  giftCardSheet,
  shopifyCustomers,
  shopifyInventory,
  shopifyRedirects,
  wooTaxRates,
]

type SignedFormat = (typeof SIGNED_FORMATS)[number]

export function findSignedFormat(headers: string[]): SignedFormat | undefined {
  const keys = headers.map(headerKey)
  return SIGNED_FORMATS.find(format => format.recognises(keys, headers))
}

export function findFormatByName(name: FileFormat): SignedFormat | undefined {
  return SIGNED_FORMATS.find(format => format.name === name)
}
