import * as z from 'zod'
import { LIMITS } from '../limits'
import { REVIEW_STATUSES } from '../reviews'
import { id, line, listQuery, multiline, optionalParam, requiredLine, version } from './common'

export const reviewInput = z.object({
  /** One of the order's lines. */
  lineId: id,
  rating: z.int('validation.stars').min(1, 'validation.stars').max(5, 'validation.stars'),
  /** As it is to be shown. */
  name: requiredLine(100),
  title: line(255).default(''),
  body: multiline(LIMITS.reviewLength).default(''),
})
export type ReviewInput = z.output<typeof reviewInput>

/** What is left out stays as it is. */
export const reviewChange = z.object({
  version,
  status: z.enum(['published', 'hidden']).optional(),
  /** Why it is hidden. Only staff see this. */
  reason: line(200).optional(),
  reply: multiline(LIMITS.reviewLength).optional(),
})
export type ReviewChange = z.output<typeof reviewChange>

export const hideInput = z.object({ reason: requiredLine(200) })

export const reviewsQuery = listQuery.extend({ status: optionalParam(z.enum(REVIEW_STATUSES)) })
export type ReviewsQuery = z.output<typeof reviewsQuery>
