import { useEventListener } from '@vueuse/core'

/**
 * Shows changes before the server confirms them. `state` is the confirmed state with every pending guess applied,
 * so dropping a failed guess is its rollback. Requests go one at a time, and cannot overtake each other.
 */
export function useOptimistic<State>(confirmed: Ref<State>, onChanged: () => void) {
  const guesses = shallowRef<{ apply: (state: State) => State }[]>([])
  let queue: Promise<unknown> = Promise.resolve()

  useEventListener('beforeunload', event => guesses.value.length > 1 && event.preventDefault())

  function enqueue(apply: (state: State) => State, request: () => Promise<State>) {
    const guess = { apply }
    guesses.value = [...guesses.value, guess]
    const turn = queue.then(async () => {
      try {
        confirmed.value = await request()
      } finally {
        guesses.value = guesses.value.filter(other => other !== guess)
      }
    })
    // The caller gets the failure. The queue only needs to know that the turn is over.
    queue = Promise.allSettled([turn])
    return turn
  }

  return {
    state: computed(() =>
      guesses.value.reduce((state, guess) => guess.apply(state), confirmed.value),
    ),
    change: (apply: (state: State) => State, request: () => Promise<State>) =>
      enqueue(apply, request).then(onChanged),
    /** Fetches the truth in turn with the changes. */
    refresh: (request: () => Promise<State>) => enqueue(state => state, request),
  }
}
