import { mountSuspended } from '@nuxt/test-utils/runtime'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { FetchError } from 'ofetch'
import { onTestFinished, vi } from 'vitest'
import { createApp } from 'vue'

/** Runs a composable inside a mounted component, as a page would. */
export async function inComponent(use, route = '/') {
  let result
  const component = defineComponent({
    setup() {
      result = use()
      return () => h('div')
    },
  })
  const wrapper = await mountSuspended(component, { route })
  onTestFinished(() => wrapper.exists() && wrapper.unmount())
  return { result, wrapper }
}

/** A Pinia for one test. Plugins take effect once it is installed in an app. */
export function freshPinia(...plugins) {
  const pinia = createPinia()
  createApp({}).use(pinia)
  for (const plugin of plugins) pinia.use(plugin)

  onTestFinished(() => {
    disposePinia(pinia)
    localStorage.clear()
  })
  return setActivePinia(pinia)
}

/** An answer that the test gives when it chooses. */
export function later() {
  const answer = {}
  answer.promise = new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }))
  return answer
}

/** A route's handler that waits. `asked` resolves when it is called, and `resolve` answers it. */
export function slowHandler() {
  const asked = later()
  const answer = later()
  function handler() {
    asked.resolve()
    return answer.promise
  }
  return { handler, asked: asked.promise, resolve: answer.resolve, reject: answer.reject }
}

/** What `$fetch` throws for one of the shop's refusals. */
export function refused(status, code, fields) {
  const data = { message: `Refused: ${code}`, data: { code, fields } }
  return Object.assign(new FetchError(code), { status, data })
}

/** For a test that makes Vue warn on purpose. */
export function silenceWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
}

export function cartWith(quantity) {
  const line = {
    variantId: 1,
    name: 'Jug',
    quantity,
    unitPrice: 100,
    maxQuantity: 9,
    recipient: null,
    questions: [],
    answers: [],
    problem: null,
  }
  return { lines: [line], discount: null, giftCards: [], totals: { total: 100 * quantity } }
}

export function visitOf(user, cart = cartWith(1)) {
  return { user, cart, shop: useShopStore().info, language: 'en', theme: 'dark' }
}
