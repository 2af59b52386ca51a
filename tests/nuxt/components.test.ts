import { mountSuspended } from '@nuxt/test-utils/runtime'
import { createTestingPinia } from '@pinia/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { AppBoundary, AppState, ProductGrid, ProductQuantity, TodoFooter } from '#components'

function withTestingPinia(initialState) {
  return { global: { plugins: [createTestingPinia({ createSpy: vi.fn, initialState })] } }
}

test.each([
  ['0', 1],
  ['99', 5],
  ['2.7', 2],
  ['', 1],
])('typing %j into the stepper gives %i', async (typed, quantity) => {
  const stepper = await mountSuspended(ProductQuantity, {
    props: { modelValue: 3, max: 5, label: 'Quantity' },
  })
  await stepper.get('input').setValue(typed)
  expect(stepper.emitted('update:modelValue')).toEqual([[quantity]])
})

test('a card shows a price of 0, and its name as text', async () => {
  const product = {
    slug: 'a',
    name: '<b>Jug</b>',
    price: 0,
    compareAt: null,
    priceVaries: false,
    available: true,
    imageUrl: null,
  }
  expect((await mountSuspended(ProductGrid, { props: { products: [product] } })).text()).toBe(
    '<b>Jug</b>$0.00',
  )
})

test.each([
  [{ pending: true, empty: true }, 'Loading…'],
  [{ empty: true }, 'Nothing here yet.'],
  [{ error: { message: 'Broken' }, empty: true }, 'BrokenTry again'],
  [{ pending: true }, 'Rows'],
])('the state %j shows %j', async (props, text) => {
  expect((await mountSuspended(AppState, { props, slots: { default: () => 'Rows' } })).text()).toBe(
    text,
  )
})

test('the todo footer reads, writes and calls its store through the map helpers', async () => {
  const confirmed = [
    { key: 1, completed: true },
    { key: 2, completed: false },
  ]
  const footer = await mountSuspended(TodoFooter, withTestingPinia({ todos: { confirmed } }))
  const todos = useTodosStore(footer.vm.$pinia)
  todos.clearCompleted.mockResolvedValue()
  expect(footer.get('[data-testid=todo-count]').text()).toBe('1 item left')
  await footer.get('a[href$=completed]').trigger('click')
  await footer.get('button').trigger('click')
  expect([todos.filter, todos.clearCompleted.mock.calls.length]).toEqual(['completed', 1])
})

test('a boundary keeps the page alive, logs the fault, and tries again', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  let fault = new Error('No chart')
  const Chart = () => {
    if (fault) throw fault
    return 'Chart'
  }
  const page = await mountSuspended(
    { render: () => h('div', ['Heading ', h(AppBoundary, () => h(Chart))]) },
    withTestingPinia(),
  )
  expect(page.text()).toMatch(/^Heading This part could not be shown/)
  expect(useErrorStore(page.vm.$pinia).log).toHaveBeenCalledWith(fault, 'boundary')
  fault = undefined
  await page.get('button').trigger('click')
  expect(page.text()).toBe('Heading Chart')
})
