import type { InternalApi } from 'nitropack/types'
import type { PostResponse } from '#shared/api'

interface SaveRequest {
  body: object
  /** The row to update. Without it, one is created. */
  id?: number
  updateMethod?: 'PUT' | 'PATCH'
}

/** Creates a row with POST to a list's route, or updates one at that route and its id. */
export function saveRecord<Path extends keyof InternalApi>(
  api: typeof $fetch,
  path: Path,
  { body, id, updateMethod = 'PUT' }: SaveRequest,
): Promise<PostResponse<Path>> {
  const url: string = id ? `${path}/${id}` : path
  const method = id ? updateMethod : 'POST'
  // eslint-disable-next-line no-restricted-syntax -- $fetch infers from literal paths only. The type is still the route's own.
  return api<PostResponse<Path>>(url, { method, body }) as Promise<PostResponse<Path>>
}
