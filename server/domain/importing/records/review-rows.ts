import { startOfDay } from '#platform/time'
import { LIMITS } from '#shared/limits'
import type { ReviewStatus } from '#shared/reviews'
import { email } from '#shared/schemas/common'
import type { NewReview } from '../../reviews/store'
import { isRealDay, writtenDays } from '../cells/dates'
import { parseFlag } from '../cells/flags'
import type { CellReader } from '../cells/reader'
import { fieldsByHeader } from '../file/header-key'
import type { Row } from '../file/types'

/** Judge.me's names come first, then Shopify's, then WordPress's, and then those of a sheet. */
export const FIELDS = fieldsByHeader({
  'own:rating': 'rating|Stars|Star rating|Review rating|Review score|Sterne|Estrellas|Étoiles|评分',
  'own:title': 'title|Review title|Titel|Titre|Título|标题',
  'own:body':
    'body|comment_content|Review|Review text|Review content|Comment|Content|Message|Text|Kommentar|Avis|Reseña|评价',
  'own:author':
    'reviewer_name|author|comment_author|Name|Reviewer|Customer|Customer name|Buyer|Nom|Nombre|姓名',
  'own:email': 'reviewer_email|email|comment_author_email|Customer email',
  'own:date':
    'review_date|created_at|comment_date|Date|Date reviewed|Date created|Datum|Fecha|日期',
  'own:state': 'curated|state|comment_approved|Status|Published',
  'own:reply': 'reply|Response|Antwort|Réponse|Respuesta|回复',
  'own:parent': 'comment_parent',
  'own:handle': 'product_handle|Handle|Slug',
  'own:sku': 'product_sku|SKU',
  'own:product':
    'product_title|Product|Product name|Item|Item name|Listing|Listing title|Produkt|Produit|Producto|商品',
  'own:postId': 'comment_post_ID',
  // A review from elsewhere is never verified here.
  'own:unused':
    'verified|comment_ID|comment_alter_id|comment_date_gmt|comment_author_IP|comment_author_url|user_id|product_id|ip_address|location|source|reply_date|replied_at',
})

const STATUS_BY_WORD: Record<string, ReviewStatus> = {
  ok: 'published',
  published: 'published',
  approved: 'published',
  spam: 'hidden',
  hidden: 'hidden',
  trash: 'hidden',
  rejected: 'hidden',
  unpublished: 'hidden',
}

const WHOLE_STARS = /^([1-5])(?:[.,]0+)?(?: ?\/ ?5| stars?)?$/i
const DRAWN_STARS = /^(★{1,5})☆*$/

/** The place in `writtenDays` of the reading that the file uses for 01/02/2026. */
export type DateOrder = 0 | 1 | undefined

/** Told by any date that has only one reading, such as 25/02/2026. */
export function findDateOrder(reader: CellReader, rows: Row[]): DateOrder {
  const readings = rows.map(row => writtenDays(reader.text(row, 'own:date') ?? ''))
  const twofold = readings.filter(days => days.length === 2)
  const fitting = ([0, 1] as const).filter(order => twofold.every(days => isRealDay(days[order]!)))
  return fitting.length === 1 ? fitting[0] : undefined
}

function readDay(reader: CellReader, row: Row, order: DateOrder) {
  const text = reader.text(row, 'own:date')
  if (!text) return reader.shop.today

  const written = writtenDays(text)
  if (written.length === 2 && order !== undefined) return written[order]!

  const [day, another] = new Set(written.filter(isRealDay))
  if (!day) reader.fail(row, 'own:date', 'review_date_unread')
  if (another) reader.fail(row, 'own:date', 'review_date_unsure')
  return day
}

function readRating(reader: CellReader, row: Row) {
  const text = reader.text(row, 'own:rating')?.normalize('NFKC') ?? ''
  const rating = Number(WHOLE_STARS.exec(text)?.[1] ?? DRAWN_STARS.exec(text)?.[1]?.length)
  if (!rating) reader.fail(row, 'own:rating', 'not_a_rating')
  return rating
}

/** One whose state is not understood waits for staff. */
function readStatus(reader: CellReader, row: Row): ReviewStatus {
  const word = reader.text(row, 'own:state')?.toLowerCase()
  if (!word || parseFlag(word) === true) return 'published'
  return Object.hasOwn(STATUS_BY_WORD, word) ? STATUS_BY_WORD[word]! : 'pending'
}

function readLongText(reader: CellReader, row: Row, field: 'own:body' | 'own:reply') {
  const text = reader.text(row, field) ?? ''
  if (text.length > LIMITS.reviewLength)
    reader.fail(row, field, 'too_long', { max: LIMITS.reviewLength })
  return text
}

export function readReview(
  reader: CellReader,
  row: Row,
  { dateOrder, timeZone }: { dateOrder: DateOrder; timeZone: string },
): Omit<NewReview, 'productId'> {
  return {
    rating: readRating(reader, row),
    name: reader.line(row, 'own:author') ?? '',
    email: email.safeParse(reader.text(row, 'own:email')).data ?? '',
    title: reader.line(row, 'own:title') ?? '',
    body: readLongText(reader, row, 'own:body'),
    reply: readLongText(reader, row, 'own:reply'),
    status: readStatus(reader, row),
    createdAt: startOfDay(timeZone, readDay(reader, row, dateOrder)),
  }
}
