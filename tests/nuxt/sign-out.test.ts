import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { createError } from 'h3'
import { expect, test, vi } from 'vitest'
import { apiPlugin } from '../../stores/plugins/api'
import { personalPlugin } from '../../stores/plugins/personal'
import { cartWith, freshPinia, slowHandler, visitOf } from './support'

const SOMEONE = { id: 'someone', name: 'Private' }
const LIST = { items: [{ id: 1, text: 'Private' }], total: 1, pageSize: 24 }

registerEndpoint('/api/cart', () => ({ lines: [], discount: null, totals: {} }))
registerEndpoint('/api/auth/sign-out', { method: 'POST', handler: () => ({}) })

function signedIn() {
  const pinia = freshPinia(
    apiPlugin($fetch),
    personalPlugin(() => useUserStore(pinia).current?.id),
  )
  const user = useUserStore(pinia)
  user.init(visitOf(SOMEONE))
  return user
}

function signOut(user) {
  registerEndpoint('/api/visit', () => visitOf(null))
  return user.signOut()
}

test('signing out resets the personal stores, and no others', () => {
  const userId = ref('someone')
  freshPinia(personalPlugin(() => userId.value))
  const todos = useTodosStore()
  const products = useProductsStore()
  const shop = useShopStore()
  todos.confirmed = [{ id: 1, key: 1, text: 'Private', completed: false }]
  products.$patch({ opened: [{ slug: 'jug' }] })
  shop.theme = 'dark'
  expect(products.bySlug('jug')).toBeDefined()

  userId.value = undefined
  expect(todos.items).toEqual([])
  expect(products.bySlug('jug')).toBeUndefined()
  expect(shop.theme).toBe('dark')
})

test.each([
  { path: '/api/todos', useStore: useTodosStore, empty: { items: [] } },
  { path: '/api/products', useStore: useProductsStore, empty: { list: null } },
  { path: '/api/admin/users', useStore: useUsersStore, empty: { list: undefined } },
  { path: '/api/admin/categories', useStore: useCategoriesStore, empty: { list: undefined } },
])('a late answer from $path does not refill its store', async ({ path, useStore, empty }) => {
  const user = signedIn()
  const store = useStore()
  const route = slowHandler()
  registerEndpoint(path, route.handler)

  const loading = store.load({})
  await route.asked
  await signOut(user)
  route.resolve(LIST)
  await loading

  expect(store).toMatchObject(empty)
})

test('a late answer does not bring the cart back', async () => {
  const user = signedIn()
  const cart = useCartStore()
  const route = slowHandler()
  registerEndpoint('/api/cart/items/1', { method: 'PATCH', handler: route.handler })

  const changing = cart.setQuantity(cart.lines[0], 2)
  await route.asked
  await signOut(user)
  route.resolve(cartWith(2))
  await changing

  expect(cart.lines).toEqual([])
})

test.each([
  { path: '/api/me', method: 'PATCH', start: user => user.update({ name: 'Private' }) },
  { path: '/api/visit', method: 'GET', start: user => user.loadVisit() },
])(
  'a late answer from $path does not show the person as signed in',
  async ({ path, method, start }) => {
    const user = signedIn()
    const route = slowHandler()
    const unregister = registerEndpoint(path, { method, handler: route.handler })

    const request = start(user)
    await route.asked
    unregister()
    await signOut(user)
    route.resolve(visitOf(SOMEONE))
    await request

    expect(user.current).toBeNull()
  },
)

test('a todo that was still waiting is not sent, and a late refusal is not reported', async () => {
  const user = signedIn()
  const todos = useTodosStore()
  const route = slowHandler()
  const handler = vi.fn(route.handler)
  registerEndpoint('/api/todos', { method: 'POST', handler })

  const adding = Promise.all([todos.add('Sent'), todos.add('Waiting')])
  await route.asked
  await signOut(user)
  route.reject(createError({ statusCode: 401 }))
  await adding

  expect(handler).toHaveBeenCalledOnce()
  expect(todos.items).toEqual([])
})
