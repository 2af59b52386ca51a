import { expect, onTestFinished, test, vi } from 'vitest'
import { inComponent, refused } from './support'

test('useApi does not swallow an error: it is kept, and becomes a notice', async () => {
  const {
    result: { run, error, pending },
  } = await inComponent(() => useApi(() => Promise.reject(refused(409, 'out_of_stock'))))
  expect([await run(), pending.value, error.value.code]).toEqual([false, false, 'out_of_stock'])
  expect(useErrorStore().notices).toEqual(['Refused: out_of_stock'])
})

test('useApi leads an expired sign-in to the login, with the way back', async () => {
  const {
    result: { run },
  } = await inComponent(
    () => useApi(() => Promise.reject(refused(401, 'unauthenticated')), { inline: true }),
    '/cart?a=1',
  )
  await run()
  await expect
    .poll(() => useRouter().currentRoute.value.query, { timeout: 20_000 })
    .toEqual({ redirect: '/cart?a=1' })
})

test('a search waits for a pause, and its timer goes with its component', async () => {
  const search = vi.fn()
  const {
    result: { model },
    wrapper,
  } = await inComponent(() => useSearchInput(() => '', search))
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  for (const text of ['j', 'ju', 'jug ']) model.value = text
  vi.runAllTimers()
  model.value = 'never'
  wrapper.unmount()
  vi.runAllTimers()
  expect(search.mock.calls).toEqual([['jug']])
})

test('a tab event reaches the other listeners, until their scope ends', async () => {
  const [gone, staying] = [vi.fn(), vi.fn()]
  const first = await inComponent(() => useTabEvent('todos', gone))
  await inComponent(() => useTabEvent('todos', staying))
  const { result: tell } = await inComponent(() => useTabEvent('todos', () => {}))
  first.wrapper.unmount()
  tell(null)
  await expect.poll(() => staying.mock.calls).toEqual([[null]])
  expect(gone).not.toHaveBeenCalled()
})

test("a step cannot change the accordion's state, or skip ahead", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const {
    result: { current, advance, reopen },
  } = await inComponent(provideSteps)
  advance()
  current.value = 2
  reopen(2)
  expect(current.value).toBe(1)
  reopen(0)
  expect(current.value).toBe(0)
})

test.each([
  'https://elsewhere.example',
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  '/.//elsewhere.example',
  'javascript:x()',
  ['/a', '/b'],
])('%j is no place to go after signing in', target => {
  expect([localPath(target), localPath('/admin?q=a')]).toEqual([undefined, '/admin?q=a'])
})
