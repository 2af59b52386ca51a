import { watchDebounced } from '@vueuse/core'

const DEBOUNCE_MS = 200

interface LiveQuote<Quote> {
  /** Undefined while the form is incomplete, and while its answer is awaited. */
  quote: ComputedRef<Quote | undefined>
  /** Why the server could not price it. */
  warning: ComputedRef<string | undefined>
  /** What staff have seen, for the request that saves. */
  currentQuote: () => Promise<Quote | undefined>
  reload: () => Promise<void>
}

/** Prices what a form holds, each time that it changes. `body` is undefined until it can be priced. */
export function useLiveQuote<Body, Quote>(
  body: () => Body | undefined,
  fetchQuote: (body: Body) => Promise<Quote>,
): LiveQuote<Quote> {
  const question = computed(() => JSON.stringify(body()))

  async function ask(current: Body): Promise<{ question: string; quote: Quote }> {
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
  async function currentQuote(): Promise<Quote | undefined> {
    if (!quote.value) await reload()
    return quote.value
  }

  return { quote, warning: computed(() => error.value?.message), currentQuote, reload }
}
