import { useTimeoutFn } from '@vueuse/core'

const DEBOUNCE_MS = 200

interface SearchInput {
  /** For the input's `v-model`. */
  model: WritableComputedRef<string>
  /** Searches at once. */
  submit: () => void
}

/** A search box for a value in the URL: it is debounced, and follows Back and Forward. */
export function useSearchInput(
  current: () => string,
  search: (text: string) => unknown,
): SearchInput {
  const text = ref(current())
  let lastSearched = current()

  // Unlike a debounced function, this timer can be stopped, and is stopped with its component.
  const debounce = useTimeoutFn(submit, DEBOUNCE_MS, { immediate: false })

  function submit(): void {
    debounce.stop()
    lastSearched = text.value.trim()
    search(lastSearched)
  }

  function showCurrent(): void {
    debounce.stop()
    text.value = current()
    lastSearched = current()
  }

  watch(current, value => {
    // Our own search coming back must not overwrite what has been typed since.
    if (value !== lastSearched) showCurrent()
  })

  // The header's box outlives the page, so following a link must cancel a waiting search too.
  if (import.meta.client) {
    const removeHook = useNuxtApp().hook('page:loading:start', () => {
      if (debounce.isPending.value) showCurrent()
    })
    onScopeDispose(removeHook)
  }

  const model = computed({
    get: () => text.value,
    set(value) {
      text.value = value
      debounce.start()
    },
  })

  return { model, submit }
}
