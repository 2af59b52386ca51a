import { mountSuspended } from '@nuxt/test-utils/runtime'
import { FetchError } from 'ofetch'
import { onTestFinished } from 'vitest'

/** Runs a composable inside a mounted component, as a page would. */
export async function inComponent(use, route = '/') {
  let result
  const wrapper = await mountSuspended(
    defineComponent({
      setup() {
        result = use()
        return () => h('div')
      },
    }),
    { route },
  )
  onTestFinished(() => wrapper.exists() && wrapper.unmount())
  return { result, wrapper }
}

/** An answer that the test gives when it chooses. */
export function later() {
  const answer = {}
  answer.promise = new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }))
  return answer
}

/** What `$fetch` throws for one of the shop's refusals. */
export const refused = (status, code, fields) =>
  Object.assign(new FetchError(code), {
    status,
    data: { message: `Refused: ${code}`, data: { code, fields } },
  })
