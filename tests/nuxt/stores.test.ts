import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { flushPromises } from '@vue/test-utils'
import { createError, getHeader, readBody } from 'h3'
import { expect, test, vi } from 'vitest'
import { actionsPlugin } from '../../stores/plugins/actions'
import { apiPlugin } from '../../stores/plugins/api'
import { persistPlugin } from '../../stores/plugins/persist'
import { freshPinia, later } from './support'

function pageOf(...items) {
  return { items, total: items.length, pageSize: 24 }
}

test('a todo can be ticked before the server has given it an id', async () => {
  const todos = useTodosStore(freshPinia())
  const saved = { id: 7, text: 'New', completed: false }
  registerEndpoint('/api/todos', { method: 'POST', handler: () => saved })
  registerEndpoint('/api/todos/7', { method: 'PATCH', handler: () => ({}) })

  const adding = todos.add('New')
  const ticking = todos.update(todos.items[0].key, { completed: true })
  await Promise.all([adding, ticking])

  expect(todos.confirmed).toMatchObject([{ id: 7, completed: true }])
})

test.each([
  { path: '/api/admin/users', useStore: useUsersStore },
  { path: '/api/admin/categories', useStore: useCategoriesStore },
])('the store of $path loads its list again after a write', async ({ path, useStore }) => {
  const store = useStore(freshPinia())
  const rows = [{ id: 'a' }, { id: 'b' }]
  registerEndpoint(path, () => pageOf(...rows))
  registerEndpoint(`${path}/a`, { method: 'DELETE', handler: () => rows.shift() })

  await store.load({})
  expect(store.list.items).toEqual([{ id: 'a' }, { id: 'b' }])
  await store.remove('a')
  expect(store.list.items).toEqual([{ id: 'b' }])
})

test('todos that could not be saved are all kept, and go again under their own keys', async () => {
  const todos = useTodosStore(freshPinia())
  const sentKeys = []
  let isDown = true
  registerEndpoint('/api/todos', {
    method: 'POST',
    async handler(event) {
      sentKeys.push(getHeader(event, 'idempotency-key'))
      if (isDown) throw createError({ statusCode: 502 })
      const { text } = await readBody(event)
      return { id: 1, text, completed: false }
    },
  })

  await Promise.allSettled(['One', 'Two', 'Three'].map(text => todos.add(text)))
  expect(todos.unsaved.map(todo => todo.text)).toEqual(['One', 'Two', 'Three'])

  isDown = false
  const [{ text, requestKey }] = todos.unsaved
  await todos.add(text, requestKey)
  expect(todos).toMatchObject({
    items: [{ text: 'One' }],
    unsaved: [{ text: 'Two' }, { text: 'Three' }],
  })
  expect(sentKeys.at(-1)).toBe(sentKeys[0])
})

test("an options store keeps its own request's client while another request is rendered", async () => {
  const first = useProductsStore(freshPinia(apiPlugin(async () => pageOf('first'))))
  const second = useProductsStore(freshPinia(apiPlugin(async () => pageOf('second'))))

  await Promise.all([first.load({}), second.load({})])

  expect({ first: first.list.items, second: second.list.items }).toEqual({
    first: ['first'],
    second: ['second'],
  })
})

test('a slow answer to an earlier search does not replace the products', async () => {
  const slow = later()
  const api = vi.fn(async () => pageOf('jug')).mockReturnValueOnce(slow.promise)
  const products = useProductsStore(freshPinia(apiPlugin(api)))

  const earlier = products.load({ q: 'j' })
  await products.load({ q: 'jug' })
  slow.resolve(pageOf('jar'))
  await earlier

  expect(products.list.items).toEqual(['jug'])
})

test.each([
  { saved: '{"ids":[3,"x",-1,2]}', ids: [1, 3, 2] },
  { saved: '{corrupt', ids: [1] },
  { saved: '42', ids: [1] },
])(
  'only a store that opts in is persisted, and $saved is read with care',
  async ({ saved, ids }) => {
    localStorage.setItem('pinecart:recent', saved)
    const pinia = freshPinia(persistPlugin)

    useUserStore(pinia).current = { name: 'Private' }
    useRecentStore(pinia).add(1)
    await flushPromises()

    expect(localStorage).toHaveLength(1)
    expect(JSON.parse(localStorage.getItem('pinecart:recent'))).toEqual({ ids })
  },
)

test('the action log names actions and their failures, never their arguments', async () => {
  const onActionError = vi.fn()
  const trace = vi.fn()
  const user = useUserStore(freshPinia(actionsPlugin(onActionError, trace)))
  registerEndpoint('/api/me', { method: 'PATCH', handler: () => ({ user: null }) })

  await user.update({ name: 'hunter2' })
  await expect(user.signIn({ email: 'a@example.com', password: 'hunter2' })).rejects.toThrow()

  expect(trace.mock.calls).toEqual([[expect.stringMatching(/^user\.update \d+ ms$/)]])
  expect(onActionError.mock.calls).toEqual([[expect.any(Error), 'user.signIn']])
})
