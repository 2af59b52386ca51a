import { expect, onTestFinished, test, vi } from 'vitest'
import { inComponent, refused } from './support'

function useFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
}

test('useApi does not swallow an error: it is kept, and becomes a toast', async () => {
  const action = () => Promise.reject(refused(409, 'out_of_stock'))
  const { result: api } = await inComponent(() => useApi(action))

  expect(await api.run()).toBe(false)
  expect(reactive(api)).toMatchObject({ pending: false, error: { code: 'out_of_stock' } })
  expect(useErrorStore().toasts).toEqual(['Refused: out_of_stock'])
})

test('useApi leads an expired sign-in to the login, with the way back', async () => {
  const action = () => Promise.reject(refused(401, 'unauthenticated'))
  const { result: api } = await inComponent(() => useApi(action, { inline: true }), '/cart?a=1')

  await api.run()
  const currentQuery = () => useRouter().currentRoute.value.query
  await expect.poll(currentQuery, { timeout: 20_000 }).toEqual({ redirect: '/cart?a=1' })
})

test('a search waits for a pause, and its timer goes with its component', async () => {
  const search = vi.fn()
  const { result: input, wrapper } = await inComponent(() => useSearchInput(() => '', search))
  useFakeTimers()

  for (const text of ['j', 'ju', 'jug ']) input.model.value = text
  vi.runAllTimers()
  input.model.value = 'never'
  wrapper.unmount()
  vi.runAllTimers()

  expect(search.mock.calls).toEqual([['jug']])
})

test('following a link cancels a search that is waiting, in a box that stays mounted', async () => {
  const search = vi.fn()
  const { result: input } = await inComponent(() => useSearchInput(() => '', search))
  useFakeTimers()

  input.model.value = 'jug'
  const navigation = navigateTo('/?elsewhere')
  await vi.runAllTimersAsync()
  await navigation

  expect(search).not.toHaveBeenCalled()
  expect(input.model.value).toBe('')
})

test('a navigation that comes late does not pull the visitor back', async () => {
  const { result: navigateIfStillHere } = await inComponent(useNavigateIfStillHere)
  const { currentRoute } = useRouter()

  await navigateIfStillHere('/?stayed')
  expect(currentRoute.value.fullPath).toBe('/?stayed')

  await navigateTo('/cart')
  await navigateIfStillHere('/?late')
  expect(currentRoute.value.fullPath).toBe('/cart')
})

test('a tab event reaches the other listeners, until their scope ends', async () => {
  const gone = vi.fn()
  const staying = vi.fn()
  const first = await inComponent(() => useTabEvent('todos', gone))
  await inComponent(() => useTabEvent('todos', staying))
  const { result: send } = await inComponent(() => useTabEvent('todos', () => {}))

  first.wrapper.unmount()
  send(null)

  await expect.poll(() => staying.mock.calls).toEqual([[null]])
  expect(gone).not.toHaveBeenCalled()
})

test.each([
  { target: 'https://elsewhere.example' },
  { target: '//elsewhere.example' },
  { target: '/\\elsewhere.example' },
  { target: '/\t/elsewhere.example' },
  { target: '/.//elsewhere.example' },
  { target: 'javascript:x()' },
  { target: ['/a', '/b'] },
])('$target is no place to go after signing in', ({ target }) => {
  expect(localPath(target)).toBeUndefined()
})

test('a path of the shop is a place to go after signing in', () => {
  expect(localPath('/admin?q=a')).toBe('/admin?q=a')
})
