import type { Field } from '#shared/importing'
import { fold } from '#shared/texts/text'
import { parseFlag } from '../cells/flags'
import type { IssueCode } from '../issues'
import { headerKey } from './header-key'

// A column that is not understood may be left out with a warning, unless that could cost money.

type HasField = (field: Field) => boolean

/** What a header may be about, in a dozen languages, and the fields that hold that. */
const CONCERNS: { stem: RegExp; fields: Field[] }[] = [
  {
    stem: /price|preis|prix|preci|prezz|preco|prijs|pris|cena|цен|fiyat|tarif|価格|价|sale|discount|rabat|remise|descuent|sconto|korting|promo|offer|ofert|angebot|скидк|indirim|割引|折扣|surcharge|markup|currency/,
    fields: ['price', 'salePrice'],
  },
  {
    stem: /stock|invent|quantit|qty|cantidad|availab|dispon|soldout|agotad|existenc|bestand|lager|vorrat|verfugbar|voorraad|magaz|estoque|налич|остат|stok|zalih|在庫|库存/,
    fields: ['stock', 'inStock'],
  },
  {
    stem: /visib|hidden|hide|publi|pubbli|status|activ|aktiv|actif|enabled|disabled|draft|private|archiv|discontinu|online|listed|sichtbar|versteckt|veroffent|oculto|видим|公開|上架/,
    fields: ['published'],
  },
]

/** What the merchant pays is not what the shopper pays. */
const ABOUT_SUPPLY = /cost|purchase|wholesale|supplier|einkauf|achat|publisher/

/** WooCommerce's columns that only sound like a concern, and what its plugins add. */
const HARMLESS_IN_WOO = /low|faible|baj[ao]|gering|bass[ao]|^meta|att?ribut|атрибут|tax|steuer/

/** Orders, customers and the like have these, and a list of products does not. */
const OF_OTHER_KIND =
  /^(?:order(?:id|no|number|date|status|total)|(?:sale)?date|transactionid|lineitem\w+|(?:billing|shipping|ship|delivery)(?:name|address|street|city)\w*|(?:buyer|customer|contact)(?:id|name|email)?|e?mail(?:address)?|(?:first|last)name|bestell(?:nummer|datum)|kunde|timesused|reviewer\w*)$/

const STATE_WORDS = [
  'draft',
  'hidden',
  'private',
  'inactive',
  'sold out',
  'out of stock',
  'in stock',
]

/** A switch in a language that we do not know could be any of the three. */
function isSwitch(value: string) {
  const isNumber = /^\d+$/.test(value)
  return (!isNumber && parseFlag(value) !== undefined) || STATE_WORDS.includes(fold(value))
}

/** Numbers that are neither money nor stock. */
const MEASURES_AND_CODES =
  /length|width|height|depth|size|diameter|volume|weight|year|page|rating|position|sort|shelf|aisle|bin|code|number|mpn|vat|tax|^(?:no|nr|row|\w*id)$|lange|breite|hohe|grosse/
const LIKE_MONEY = /^\p{Sc}\s?\d|\d\s?\p{Sc}$|^\d+[.,]\d\d$/u

/** Any number could be a price, or the stock that the sheet otherwise lacks. */
function isUnexplainedNumber(key: string, value: string, hasField: HasField) {
  if (MEASURES_AND_CODES.test(key)) return false

  const lacksStock = !hasField('stock') && !hasField('inStock')
  return LIKE_MONEY.test(value) || (lacksStock && /^\d{1,5}$/.test(value))
}

/** Why an unread column stops the import of a sheet in no known format, if it does. */
export function errorInSheet(
  header: string,
  firstValue: string,
  hasField: HasField,
): IssueCode | undefined {
  const key = headerKey(header)
  if (OF_OTHER_KIND.test(key)) return 'other_kind'
  if (ABOUT_SUPPLY.test(key)) return undefined

  const isConcern = CONCERNS.some(({ stem }) => stem.test(key))
  const value = firstValue.trim()
  return isConcern || isSwitch(value) || isUnexplainedNumber(key, value, hasField)
    ? 'column_unsure'
    : undefined
}

/** The same for a WooCommerce file, which may be in a language whose word for a field we lack. */
export function errorInTranslation(header: string, hasField: HasField): IssueCode | undefined {
  const key = headerKey(header)
  if (ABOUT_SUPPLY.test(key) || HARMLESS_IN_WOO.test(key)) return undefined

  const isConcern = CONCERNS.some(({ stem, fields }) => stem.test(key) && !fields.every(hasField))
  return isConcern ? 'column_unsure' : undefined
}

/** Whether a header speaks of a price or a cost. */
export function isAboutMoney(header: string): boolean {
  const key = headerKey(header)
  return ABOUT_SUPPLY.test(key) || /price|preis|prix|precio/.test(key)
}
