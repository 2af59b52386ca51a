import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { inComponent, later, refused } from './support'

const schema = z.object({
  name: z.string().trim().min(1),
  stock: z.int().min(0),
  active: z.boolean(),
  tags: z.array(z.string()),
})

async function form(submit = vi.fn(async () => {})) {
  const product = { name: 'Jug', stock: 0, active: false, tags: ['clay'] }
  return {
    product,
    sent: submit,
    ...(await inComponent(() => useForm(schema, { initial: () => product, submit }))).result,
  }
}

test('0 and false are values, not gaps', async () => {
  const { valid, submit, sent, product } = await form()
  expect([valid.value, await submit()]).toEqual([true, true])
  expect(sent).toHaveBeenCalledWith(product)
})

test('editing never reaches the original object, before or after a reset', async () => {
  const { values, dirty, reset, product } = await form()
  for (let round = 0; round < 2; round++) {
    values.value.tags.push('new')
    expect([dirty.value, product.tags]).toEqual([true, ['clay']])
    reset()
    expect([dirty.value, values.value.tags]).toEqual([false, ['clay']])
  }
})

test('problems show after an attempt, and go as they are mended', async () => {
  const { values, errors, submit, sent } = await form()
  values.value.name = ' '
  expect(errors.value).toEqual({})
  await submit()
  expect([errors.value, sent.mock.calls]).toEqual([{ name: 'This is required' }, []])
  values.value.name = 'Pot'
  expect(errors.value).toEqual({})
})

test('a double submit sends once, and what is typed meanwhile stays', async () => {
  const answer = later()
  const { values, submit, submitting, sent } = await form(vi.fn(() => answer.promise))
  const both = [submit(), submit()]
  expect(submitting.value).toBe(true)
  values.value.name = 'Typed later'
  answer.resolve()
  expect([await Promise.all(both), sent.mock.calls.length, values.value.name]).toEqual([
    [true, false],
    1,
    'Typed later',
  ])
})

test("a server's error lands on its field and keeps the input", async () => {
  const { values, errors, submit } = await form(() =>
    Promise.reject(refused(409, 'taken', { name: 'Taken' })),
  )
  values.value.name = 'Pot'
  expect([await submit(), errors.value, values.value.name]).toEqual([
    false,
    { name: 'Taken' },
    'Pot',
  ])
})
