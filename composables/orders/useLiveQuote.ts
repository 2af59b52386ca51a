import { watchDebounced } from '@vueuse/core'
import type { StaffQuote } from '#shared/api'

const DEBOUNCE_MS = 200

interface LiveQuote {
  /** Undefined while the form is incomplete, and while its answer is awaited. */
  quote: ComputedRef<StaffQuote | undefined>
  /** Why the server could not price it. */
  warning: ComputedRef<string | undefined>
  /** The total that staff have seen, for the request that saves. */
  agreedTotal: () => Promise<number>
  reload: () => Promise<void>
}

/** Prices what a form holds, each time that it changes. `body` is undefined until it can be priced. */
export function useLiveQuote<Body>(
  body: () => Body | undefined,
  fetchQuote: (body: Body) => Promise<StaffQuote>,
): LiveQuote {
  const question = computed(() => JSON.stringify(body()))

  async function ask(current: Body): Promise<{ question: string; quote: StaffQuote }> {
    return { question: JSON.stringify(current), quote: await fetchQuote(current) }
  }
  const { run, clear, result, error } = useApi(ask, { inline: true })

  async function reload(): Promise<void> {
    const current = body()
    if (current) await run(current)
    else clear()
  }
  watchDebounced(question, reload, { debounce: DEBOUNCE_MS })

  const quote = computed(() => {
    const isCurrent = result.value?.question === question.value && !error.value
    return isCurrent ? result.value?.quote : undefined
  })

  // If there is no quote, the save is refused for the same reason, or with the total in its message.
  async function agreedTotal(): Promise<number> {
    if (!quote.value) await reload()
    return quote.value?.totals.total ?? 0
  }

  return { quote, warning: computed(() => error.value?.message), agreedTotal, reload }
}
