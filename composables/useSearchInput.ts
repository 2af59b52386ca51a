import { useTimeoutFn } from '@vueuse/core'

/** A search box for a value in the URL: it searches after a pause in typing, and follows Back and Forward. */
export function useSearchInput(current: () => string, search: (text: string) => unknown) {
  const text = ref(current())
  let sent = current()

  // Unlike a debounced function, this timer is cleared with its component.
  const pause = useTimeoutFn(submit, 200, { immediate: false })

  function submit() {
    pause.stop()
    sent = text.value.trim()
    search(sent)
  }

  watch(current, value => {
    // Our own search coming back must not overwrite what has been typed since.
    if (value === sent) return
    pause.stop()
    text.value = sent = value
  })

  const model = computed({
    get: () => text.value,
    set(value) {
      text.value = value
      pause.start()
    },
  })
  return { model, submit }
}
