import { useEventListener } from '@vueuse/core'

/** Whatever nothing else caught goes to the error store. */
export default defineNuxtPlugin(nuxt => {
  const errors = useErrorStore()

  nuxt.hook('vue:error', (error, _component, info) => {
    // A 404 or 403 thrown by a page is on its way to the error page, and is no bug.
    if (!isNuxtError(error)) errors.report(error, `vue ${info}`.slice(0, 100))
  })
  // An event without an error is the browser's own remark, such as that of a ResizeObserver.
  useEventListener('error', event => event.error && errors.report(event.error, 'window'))
  useEventListener(
    'unhandledrejection',
    event => isNuxtError(event.reason) || errors.report(event.reason, 'promise'),
  )
})
