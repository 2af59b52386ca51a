import { expect, test } from 'vitest'
import { ACTIVITY_KINDS, ACTIVITY_VERBS } from '#shared/activity'
import { PRODUCT_SORTS, PRODUCT_STATUSES, STOCK_REASONS } from '#shared/catalog/products'
import {
  FULFILMENT_STATUSES,
  MANUAL_METHODS,
  PAYMENT_METHODS,
  PAYMENT_STATUSES,
} from '#shared/orders/order'
import { KEY_PERMISSIONS, ROLES } from '#shared/permissions'
import { LANGUAGES, THEMES } from '#shared/texts/preferences'
import { DISCOUNT_KINDS } from '#shared/pricing/totals'
import { MAIL_KINDS } from '#shared/mail'
import { EVENT_TYPES } from '#shared/webhooks'
import { sources } from '../support/sources'

const flatten = (texts, prefix = '') =>
  Object.entries(texts).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
const textsIn = language =>
  new Map(sources([`i18n/${language}`], /\.json$/).flatMap(({ text }) => flatten(JSON.parse(text))))

const english = textsIn('en')
const code = sources(['app', 'composables', 'stores', 'shared', 'server', 'cli'])

/** What a translation must keep: its placeholders, and its number of plural forms. */
const shapeOf = texts =>
  Object.fromEntries(
    [...texts].map(([key, text]) => [
      key,
      `${[...new Set(text.match(/\{\w+\}|@/g))].sort()} ${text.trim() && text.split('|').length}`,
    ]),
  )

test.each(LANGUAGES.slice(1))(
  '%s has every text that English has, and is not English',
  language => {
    const texts = textsIn(language)
    expect(shapeOf(texts)).toEqual(shapeOf(english))
    expect(
      [...texts].filter(([key, text]) => text.length > 30 && text === english.get(key)),
    ).toEqual([])
  },
)

test('every key that the code names exists', () => {
  const named = code.flatMap(({ text }) =>
    [...text.matchAll(/\bt\('([\w.-]+)'|'(validation\.\w+)'/g)].map(
      ([, key, problem]) => key ?? problem,
    ),
  )
  const built = Object.entries({
    status: [...PRODUCT_STATUSES, ...PAYMENT_STATUSES, ...FULFILMENT_STATUSES],
    payment: MANUAL_METHODS,
    'catalog.sort': PRODUCT_SORTS,
    'nav.themes': THEMES,
    'admin.roles': ROLES,
    'admin.roleHelp': ROLES,
    'admin.keys.may': KEY_PERMISSIONS.map(permission => permission.replace(':', '_')),
    'admin.webhooks.types': EVENT_TYPES.map(type => type.replace('.', '_')),
    'admin.mail.kinds': MAIL_KINDS,
    'admin.orders.refundBy': PAYMENT_METHODS,
    'admin.stock.reasons': STOCK_REASONS,
    'admin.discounts.kinds': DISCOUNT_KINDS,
    'admin.activity.kinds': ACTIVITY_KINDS,
    'admin.activity.verbs': ACTIVITY_VERBS,
  }).flatMap(([prefix, values]) => values.map(value => `${prefix}.${value}`))
  expect(named.length).toBeGreaterThan(400)
  expect([...named, ...built].filter(key => !english.has(key))).toEqual([])
})

test('the storefront names no text that only the back office loads', () => {
  const storefront = sources(['app']).filter(({ path }) => !/admin/i.test(path))
  expect(
    storefront.filter(({ text }) => /\bt\(['`]admin\./.test(text)).map(({ path }) => path),
  ).toEqual([])
})
