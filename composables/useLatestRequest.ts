interface LatestRequest {
  /** Call it before a request. It returns a check to make once the answer is there. */
  start: () => () => boolean
  /** Makes every request under way out of date. */
  cancel: () => void
}

/**
 * Guards against a race condition: a slow answer to an old request replacing a newer one.
 *
 * @example
 * const isLatest = request.start()
 * const list = await $fetch('/api/products')
 * if (isLatest()) items.value = list.items
 */
export function useLatestRequest(): LatestRequest {
  let latestId = 0

  function start(): () => boolean {
    latestId += 1
    const id = latestId
    return () => id === latestId
  }

  function cancel(): void {
    latestId += 1
  }

  return { start, cancel }
}
