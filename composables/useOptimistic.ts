import { useEventListener } from '@vueuse/core'

type Apply<State> = (state: State) => State
type Request<State> = () => Promise<State>

interface PendingUpdate<State> {
  /** What the request is expected to do. A read has none. */
  apply?: Apply<State>
  request: Request<State>
}

interface Optimistic<State> {
  /** The confirmed state, with every pending update applied. */
  state: ComputedRef<State>
  /** Shows `apply` at once. The request waits in the queue, and its answer is the new state. */
  change: (apply: Apply<State>, request: Request<State>) => Promise<void>
  /** Reads the state afresh. It waits in the same queue, so it cannot undo a later change. */
  refresh: (request: Request<State>) => Promise<void>
  /** Replaces the state. Waiting requests are not sent, and late answers are ignored. */
  reset: (state: State) => void
}

/**
 * Optimistic updates with rollback. A failed update is simply taken off the pending list, which
 * leaves the later ones in place. Requests go one at a time, so none can overtake another.
 */
export function useOptimistic<State>(
  confirmed: Ref<State>,
  onChanged: () => void,
): Optimistic<State> {
  const pendingUpdates = shallowRef<PendingUpdate<State>[]>([])
  let queue: Promise<unknown> = Promise.resolve()

  const state = computed(() => {
    let result = confirmed.value
    for (const { apply } of pendingUpdates.value) {
      if (apply) result = apply(result)
    }
    return result
  })

  async function send(update: PendingUpdate<State>): Promise<void> {
    const isStillWanted = () => pendingUpdates.value.includes(update)
    if (!isStillWanted()) return

    try {
      const answer = await update.request()
      if (isStillWanted()) confirmed.value = answer
    } catch (error) {
      if (isStillWanted()) throw error
    } finally {
      pendingUpdates.value = pendingUpdates.value.filter(other => other !== update)
    }
  }

  function enqueue(update: PendingUpdate<State>): Promise<void> {
    pendingUpdates.value = [...pendingUpdates.value, update]
    const sent = queue.then(() => send(update))
    // The caller gets the failure. The queue only needs to know that the request is over.
    queue = Promise.allSettled([sent])
    return sent
  }

  async function change(apply: Apply<State>, request: Request<State>): Promise<void> {
    await enqueue({ apply, request })
    onChanged()
  }

  function refresh(request: Request<State>): Promise<void> {
    return enqueue({ request })
  }

  function reset(newState: State): void {
    pendingUpdates.value = []
    queue = Promise.resolve()
    confirmed.value = newState
  }

  // The first request is on its way and outlives the page. Those behind it would be lost.
  useEventListener('beforeunload', event => {
    const waiting = pendingUpdates.value.slice(1)
    if (waiting.some(update => update.apply)) event.preventDefault()
  })

  return { state, change, refresh, reset }
}
