/** Only a published review is shown, or counts towards a rating. */
export const REVIEW_STATUSES = ['pending', 'published', 'hidden'] as const
export type ReviewStatus = (typeof REVIEW_STATUSES)[number]

export const STARS = [1, 2, 3, 4, 5] as const

export interface Rating {
  average: number
  count: number
}

/** Null without a review. */
export function ratingOf(stars: number, count: number): Rating | null {
  if (count === 0) return null
  return { average: Math.round((100 * stars) / count) / 100, count }
}
