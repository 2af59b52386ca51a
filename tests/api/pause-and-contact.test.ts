import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { addDays, dayIn } from '#platform/time'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, execute, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const { shop, smtp } = await useCheckedShop({ PINECART_RATE_LIMIT: '1' })
const { place, act } = orderHelpers(shop, () => shop.owner)

describe('a pause', () => {
  async function pause(settings = {}) {
    onTestFinished(() => changeSettings(shop.owner, { paused: false }))
    return changeSettings(shop.owner, { paused: true, ...settings })
  }

  test('sells nothing, also from a checkout that was open, and keeps the cart', async () => {
    const shopper = shop.guest()
    await shopper.add(addProduct(shop.db).variantId)
    const order = await shopper.quote()
    await pause()

    expect(refusal(await shopper.place(order))).toBe('409 shop_paused')
    expect((await shop.guest().get('/feeds/google.xml')).body).not.toContain('>in_stock')
    await changeSettings(shop.owner, { paused: false })
    expect((await shopper.place(order)).status).toBe(200)
  })

  test('still serves orders and withdrawals', async () => {
    const { token, email, number } = await place()
    await pause()

    const withdrawal = { name: 'Sam', email, order: String(number) }
    await shop.guest().post('/api/withdrawals', withdrawal)
    expect((await shop.guest().get(`/api/orders/${token}`)).body.withdrawn).toBe(true)
  })

  test('says when the shop is back, and ends then for good', async () => {
    const { body: form } = await pause({ reopensOn: '2999-01-05', pauseNote: 'At the lake.' })
    const home = async () => (await shop.guest().page('/')).body
    expect(await home()).toMatch(/take orders again from Jan 5, 2999.*At the lake/s)

    execute(shop.db, 'update settings set reopens_on = ?', dayIn('UTC'))
    await expect.poll(home, { timeout: 10_000 }).not.toContain('taking a break')
    expect(refusal(await shop.owner.put('/api/admin/settings', form.values))).toBe('409 stale')
  })

  test('cannot end on a day that has passed', async () => {
    expect(refusal(await pause({ reopensOn: addDays(dayIn('UTC'), -1) }))).toBe('400 pause_over')
  })
})

describe('a message', () => {
  const MESSAGE = { name: 'Sam "S" <x>', email: 'typed@example.com', text: 'Is it <b>silver</b>?' }
  const send = (values = {}) => shop.guest().post('/api/messages', { ...MESSAGE, ...values })

  beforeEach(() => execute(shop.db, 'delete from rate_limits'))

  test('reaches the owner as a mail to reply to and as a todo, and mails nothing to its sender', async () => {
    await changeSettings(shop.owner, { email: 'studio@example.com' })
    await send({ product: addProduct(shop.db, { name: 'Ring' }).slug })

    const [mail] = await smtp.received('studio@example.com', 1)
    expect(mail.subject).toBe(`Message from ${MESSAGE.name} about Ring`)
    expect(mail.html).toContain('Is it &lt;b&gt;silver&lt;/b&gt;?')
    expect(mail.headers.find(({ key }) => key === 'reply-to').value).toContain(
      '<typed@example.com>',
    )
    expect(value(shop.db, `select count(*) from outbox where "to" = ?`, MESSAGE.email)).toBe(0)

    const { body: todos } = await shop.owner.get('/api/admin/todos')
    expect(todos.items.find(todo => todo.kind === 'message')).toMatchObject({
      message: { email: MESSAGE.email, text: MESSAGE.text },
      product: { name: 'Ring' },
    })
  })

  test('about an order is erased with its buyer', async () => {
    const order = await place({ email: 'buyer@example.com' })
    await send({ email: order.email, order: order.token })
    const todos = () =>
      value(shop.db, `select count(*) from todos where kind = 'message' and order_id = ?`, order.id)
    expect(todos()).toBe(1)

    await act(order, 'ship')
    await shop.owner.delete(`/api/admin/customers/${order.customerId}`)
    expect(todos()).toBe(0)
  })

  test('cannot add a header to the mail', async () => {
    expect(refusal(await send({ name: 'Sam\r\nBcc: other@example.com' }))).toBe('400 invalid_input')
  })

  test('is refused the sixth time in ten minutes', async () => {
    for (let count = 0; count < 5; count++) await send()
    expect(refusal(await send())).toBe('429 rate_limited')
  })
})
