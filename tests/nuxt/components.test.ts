import { mountSuspended, registerEndpoint } from '@nuxt/test-utils/runtime'
import { createTestingPinia } from '@pinia/testing'
import { flushPromises } from '@vue/test-utils'
import { createError } from 'h3'
import { setActivePinia } from 'pinia'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { resolveDirective } from 'vue'
import {
  AccountOrders,
  AdminProductOptionValues,
  AppBoundary,
  AppState,
  CartDrawer,
  CheckoutStep,
  ProductGrid,
  ProductQuantity,
  TodoFooter,
} from '#components'
import { cartWith, silenceWarnings, slowHandler } from './support'

// The account's texts are loaded by its pages, of which a guest can open this one.
beforeAll(() => navigateTo('/set-password'))

const JUG = {
  id: 1,
  slug: 'a',
  name: '<b>Jug</b>',
  price: 0,
  compareAt: null,
  priceVaries: false,
  available: true,
  imageUrl: null,
}

function withTestingPinia(initialState) {
  return { global: { plugins: [createTestingPinia({ createSpy: vi.fn, initialState })] } }
}

test.each([
  { typed: '0', quantity: 1 },
  { typed: '99', quantity: 5 },
  { typed: '2.7', quantity: 2 },
  { typed: '', quantity: 1 },
])('typing $typed into the stepper gives $quantity', async ({ typed, quantity }) => {
  const props = { modelValue: 3, max: 5, label: 'Quantity' }
  const stepper = await mountSuspended(ProductQuantity, { props })
  await stepper.get('input').setValue(typed)
  expect(stepper.emitted('update:modelValue')).toEqual([[quantity]])
})

test('a card shows a price of 0, and its name as text', async () => {
  const grid = await mountSuspended(ProductGrid, { props: { products: [JUG] } })
  expect(grid.text()).toBe('<b>Jug</b>$0.00')
})

test.each([
  { props: { pending: true, empty: true }, text: 'Loading…' },
  { props: { empty: true }, text: 'Nothing here yet.' },
  { props: { error: { message: 'Broken' }, empty: true }, text: 'BrokenTry again' },
  { props: { pending: true }, text: 'Rows' },
])('the state $props shows $text', async ({ props, text }) => {
  const state = await mountSuspended(AppState, { props, slots: { default: () => 'Rows' } })
  expect(state.text()).toBe(text)
})

test('the own orders say that they failed, and try again', async () => {
  registerEndpoint('/api/me/orders', () => {
    throw createError({ statusCode: 400 })
  })
  const orders = await mountSuspended(AccountOrders)

  const route = slowHandler()
  registerEndpoint('/api/me/orders', route.handler)
  await orders.get('[role=alert] button').trigger('click')
  await route.asked
  route.resolve({ items: [], total: 0, page: 1, pageSize: 10 })

  await expect.poll(() => orders.text()).toContain('You have not ordered anything yet.')
  expect(orders.find('[role=alert]').exists()).toBe(false)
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
  expect(todos.filter).toBe('completed')

  await footer.get('button').trigger('click')
  expect(todos.clearCompleted).toHaveBeenCalledOnce()
})

test('the drawer follows the state that it took out of the store', async () => {
  const drawer = await mountSuspended(CartDrawer, withTestingPinia())
  onTestFinished(() => drawer.unmount())
  const cart = useCartStore(drawer.vm.$pinia)
  const shownText = () => document.querySelector('[role=dialog]')?.textContent

  cart.drawerOpen = true
  await expect.poll(shownText).toContain('Your cart is empty.')
  cart.confirmed = cartWith(1)
  await expect.poll(shownText).toContain('View cart')
})

test('a boundary keeps the page alive, logs the fault, and tries again', async () => {
  silenceWarnings()
  let fault = new Error('No chart')
  function Chart() {
    if (fault) throw fault
    return 'Chart'
  }
  const render = () => h('div', ['Heading ', h(AppBoundary, () => h(Chart))])
  const page = await mountSuspended({ render }, withTestingPinia())
  expect(page.text()).toMatch(/^Heading This part could not be shown/)
  expect(useErrorStore(page.vm.$pinia).log).toHaveBeenCalledWith(fault, 'boundary')

  fault = undefined
  await page.get('button').trigger('click')
  expect(page.text()).toBe('Heading Chart')
})

describe('provide and inject', () => {
  async function mountAccordion(renderChildren) {
    let steps
    const wrapper = await mountSuspended({
      setup() {
        steps = provideSteps()
        return () => h('div', renderChildren())
      },
    })
    return { wrapper, steps }
  }

  test('steps open as their accordion advances, and a finished one can reopen', async () => {
    const step = index => h(CheckoutStep, { index, title: 'Step' }, () => `Inside ${index}`)
    const { wrapper, steps } = await mountAccordion(() => [step(0), step(1)])
    const openSteps = () => wrapper.text().match(/Inside \d/g)

    steps.advance()
    await nextTick()
    expect(openSteps()).toEqual(['Inside 1'])

    await wrapper.get('button').trigger('click')
    expect(openSteps()).toEqual(['Inside 0'])
  })

  test('a child cannot change the injected state, or skip ahead', async () => {
    silenceWarnings()
    let injected
    const Child = {
      setup() {
        injected = inject(stepsKey)
        return () => null
      },
    }
    const { steps } = await mountAccordion(() => [h(Child)])
    steps.advance()

    injected.current.value = 2
    injected.reopen(2)
    expect(steps.current.value).toBe(1)
    expect(injected).not.toHaveProperty('advance')

    injected.reopen(0)
    expect(steps.current.value).toBe(0)
  })
})

describe('v-can', () => {
  async function mountAsViewer(permission) {
    // The directive reads the app's own Pinia, and an earlier test's may still be the active one.
    setActivePinia(useNuxtApp().$pinia)
    const user = useUserStore()
    user.current = { id: 'a', role: 'viewer' }
    const wrapper = await mountSuspended({
      render: () => withDirectives(h('p'), [[resolveDirective('can'), permission.value]]),
    })
    return { user, element: wrapper.element }
  }

  test('follows a changed binding', async () => {
    const permission = ref('orders:read')
    const { element } = await mountAsViewer(permission)
    expect(element.hidden).toBe(false)

    permission.value = 'orders:write'
    await flushPromises()
    expect(element.hidden).toBe(true)
  })

  test('follows a changed role', async () => {
    const { user, element } = await mountAsViewer(ref('orders:write'))
    expect(element.hidden).toBe(true)

    user.current.role = 'editor'
    await flushPromises()
    expect(element.hidden).toBe(false)
  })
})

test('an option value that is renamed to another one keeps its name, and says why', async () => {
  silenceWarnings()
  const variants = [{ options: ['43'] }, { options: ['44'] }]
  const props = { index: 0, values: ['43', '44'], modelValue: variants }
  const wrapper = await mountSuspended(AdminProductOptionValues, { props })

  await wrapper.find('input').setValue('44')

  expect(wrapper.find('input').element.value).toBe('43')
  expect(wrapper.find('[role=alert]').exists()).toBe(true)
  expect(wrapper.emitted('update:modelValue')).toBeUndefined()
})
