import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { inComponent, later, refused } from './support'

const schema = z.object({
  name: z.string().trim().min(1),
  stock: z.int().min(0),
  active: z.boolean(),
  tags: z.array(z.string()),
})

async function setUp(send = vi.fn(async () => {})) {
  const product = { name: 'Jug', stock: 0, active: false, tags: ['clay'] }
  const { result } = await inComponent(() =>
    useForm(schema, { initial: () => product, submit: send }),
  )
  return { product, send, form: reactive(result) }
}

test('0 and false are values, not gaps', async () => {
  const { form, send, product } = await setUp()
  expect(form.valid).toBe(true)
  expect(await form.submit()).toBe(true)
  expect(send).toHaveBeenCalledWith(product)
})

test('editing never reaches the original object, before or after a reset', async () => {
  const { form, product } = await setUp()
  for (let round = 0; round < 2; round++) {
    form.values.tags.push('new')
    expect(form.dirty).toBe(true)
    expect(product.tags).toEqual(['clay'])

    form.reset()
    expect(form).toMatchObject({ dirty: false, values: { tags: ['clay'] } })
  }
})

test('errors show after an attempt, and go as they are mended', async () => {
  const { form, send } = await setUp()
  form.values.name = ' '
  expect(form.errors).toEqual({})

  await form.submit()
  expect(form.errors).toMatchObject({ name: { issue: { code: 'too_small' } } })
  expect(send).not.toHaveBeenCalled()

  form.values.name = 'Pot'
  expect(form.errors).toEqual({})
})

test('a double submit sends once', async () => {
  const answer = later()
  const { form, send } = await setUp(vi.fn(() => answer.promise))

  const both = [form.submit(), form.submit()]
  expect(form.submitting).toBe(true)
  answer.resolve()

  expect(await Promise.all(both)).toEqual([true, false])
  expect(send).toHaveBeenCalledOnce()
})

test('what is typed during a submit stays, and the other fields take what was saved', async () => {
  const answer = later()
  const { form, product } = await setUp(() => answer.promise)

  const submitting = form.submit()
  form.values.name = 'Typed later'
  product.stock = 5
  answer.resolve()
  await submitting

  expect(form).toMatchObject({ dirty: true, values: { name: 'Typed later', stock: 5 } })
})

test('after a sync, edited fields stay and the others follow the new initial values', async () => {
  const { form, product } = await setUp()
  form.values.name = 'Pot'
  Object.assign(product, { name: 'Theirs', stock: 5 })

  form.sync()

  expect(form).toMatchObject({ dirty: true, values: { name: 'Pot', stock: 5 } })
})

test("a server's error lands on its field and keeps the input, until that changes", async () => {
  const { form } = await setUp(() => Promise.reject(refused(409, 'taken', { name: 'Taken' })))
  form.values.name = 'Pot'

  expect(await form.submit()).toBe(false)
  expect(form.errors).toEqual({ name: { message: 'Taken' } })
  expect(form.values.name).toBe('Pot')

  form.values.name = 'Pan'
  expect(form.errors).toEqual({})
})

test("the shop's messages word a schema's errors", async () => {
  const initial = () => ({ name: '', stock: 0, active: false, tags: [] })
  const { result } = await inComponent(() => {
    const form = useForm(schema, { initial, submit: vi.fn() })
    return { form, messages: useFormMessages(form) }
  })

  await result.form.submit()

  expect(result.messages.fields.value).toEqual({ name: 'This is required' })
})
