import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { flushPromises } from '@vue/test-utils'
import { createError, readBody } from 'h3'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from 'vue'
import { actionsPlugin } from '../../stores/plugins/actions'
import { persistPlugin } from '../../stores/plugins/persist'
import { personalPlugin } from '../../stores/plugins/personal'
import { later } from './support'

// The test environment's own app is like a second tab: it hears of each change, and asks for the cart.
registerEndpoint('/api/cart', () => ({ lines: [], discount: null, totals: {} }))

/** A Pinia for one test. Plugins take effect once it is installed in an app. */
function freshPinia(...plugins) {
  const pinia = createPinia()
  createApp({}).use(pinia)
  plugins.forEach(plugin => pinia.use(plugin))
  onTestFinished(() => {
    disposePinia(pinia)
    localStorage.clear()
  })
  return setActivePinia(pinia)
}

test('quick clicks show at once, reach the server in order, and only a refused one is rolled back', async () => {
  const cart = useCartStore(freshPinia())
  const withQuantity = quantity => ({
    lines: [{ variantId: 1, quantity, unitPrice: 100, maxQuantity: 9, problem: null }],
    discount: null,
    totals: { total: 100 * quantity },
  })
  const [received, first] = [[], later()]
  registerEndpoint('/api/cart/items/1', {
    method: 'PATCH',
    async handler(event) {
      const { quantity } = await readBody(event)
      received.push(quantity)
      if (quantity === 2) await first.promise
      if (quantity === 4) throw createError({ statusCode: 409 })
      return withQuantity(quantity)
    },
  })
  cart.confirmed = withQuantity(1)

  const clicks = Promise.allSettled([2, 3, 4].map(quantity => cart.setQuantity(1, quantity)))
  expect([cart.count, cart.totals.total]).toEqual([4, 400])
  await expect.poll(() => received).toEqual([2])
  first.resolve()
  expect((await clicks).map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected'])
  expect([received, cart.count]).toEqual([[2, 3, 4], 3])
})

test('a todo can be ticked before the server has given it an id', async () => {
  const todos = useTodosStore(freshPinia())
  registerEndpoint('/api/todos', {
    method: 'POST',
    handler: () => ({ id: 7, text: 'New', completed: false }),
  })
  registerEndpoint('/api/todos/7', { method: 'PATCH', handler: () => ({}) })
  const adding = todos.add('New')
  await Promise.all([adding, todos.update(todos.items[0].key, { completed: true })])
  expect(todos.confirmed).toMatchObject([{ id: 7, completed: true }])
})

test('a resource store counts writes, so that its list loads again', async () => {
  const users = useUsersStore(freshPinia())
  registerEndpoint('/api/admin/users', () => ({ items: [{ id: 'a' }], total: 1, pageSize: 24 }))
  registerEndpoint('/api/admin/users/a', { method: 'DELETE', handler: () => ({}) })
  await users.load({})
  expect([users.items, users.revision]).toEqual([[{ id: 'a' }], 0])
  await users.remove('a')
  expect(users.revision).toBe(1)
})

test('signing out resets the personal stores, and no others', () => {
  const userId = ref('someone')
  const pinia = freshPinia(personalPlugin(() => userId.value))
  const [todos, products, shop] = [
    useTodosStore(pinia),
    useProductsStore(pinia),
    useShopStore(pinia),
  ]
  todos.confirmed = [{ id: 1, key: 1, text: 'Private', completed: false }]
  products.$patch({ opened: [{ slug: 'jug' }] })
  shop.theme = 'dark'
  expect(products.bySlug('jug')).toBeDefined()
  userId.value = undefined
  expect([todos.items, products.bySlug('jug'), shop.theme]).toEqual([[], undefined, 'dark'])
})

test.each([
  ['{"ids":[3,"x",-1,2]}', [1, 3, 2]],
  ['{corrupt', [1]],
  ['42', [1]],
])('only a store that opts in is persisted, and %s is read with care', async (saved, ids) => {
  localStorage.setItem('pinecart:recent', saved)
  const pinia = freshPinia(persistPlugin)
  useUserStore(pinia).current = { name: 'Private' }
  useRecentStore(pinia).add(1)
  await flushPromises()
  expect([localStorage.length, JSON.parse(localStorage.getItem('pinecart:recent'))]).toEqual([
    1,
    { ids },
  ])
})

test('the action log names actions and their failures, never their arguments', async () => {
  const [onBug, trace] = [vi.fn(), vi.fn()]
  const user = useUserStore(freshPinia(actionsPlugin(onBug, trace)))
  registerEndpoint('/api/me', { method: 'PATCH', handler: () => ({ user: null }) })
  await user.update({ name: 'hunter2' })
  await expect(user.signIn({ email: 'a@example.com', password: 'hunter2' })).rejects.toThrow()
  expect([trace.mock.calls, onBug.mock.calls]).toEqual([
    [[expect.stringMatching(/^user\.update \d+ ms$/)]],
    [[expect.any(Error), 'user.signIn']],
  ])
})
