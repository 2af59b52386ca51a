import { useEventListener } from '@vueuse/core'

/** Whatever nothing else caught goes to the error store. */
export default defineNuxtPlugin(nuxtApp => {
  const errors = useErrorStore()

  function report(error: unknown, source: string): void {
    // A 404 or 403 thrown by a page is on its way to the error page, and is no bug.
    if (!isNuxtError(error)) errors.report(error, source)
  }

  nuxtApp.hook('vue:error', (error, _component, info) => {
    report(error, `vue ${info}`.slice(0, 100))
  })

  useEventListener('unhandledrejection', event => report(event.reason, 'promise'))

  useEventListener('error', event => {
    // An event without an error is the browser's own remark, such as that of a ResizeObserver.
    if (event.error) report(event.error, 'window')
  })
})
