import { expect, test } from 'vitest'
import { useServer } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()

test('a personal list is private, from admins and the team list too', async () => {
  const [member, admin] = [await shop.member('member@example.com'), await shop.admin()]
  const { body: todo } = await member.post('/api/todos', { text: '  Secret plan ' })
  expect(todo).toEqual({ id: todo.id, text: 'Secret plan', completed: false })

  for (const path of ['/api/todos', '/api/admin/todos']) {
    expect((await admin.get(`${path}?state=all`)).body.items).toEqual([])
    expect([
      refusal(await admin.patch(`${path}/${todo.id}`, { text: 'Mine' })),
      refusal(await admin.delete(`${path}/${todo.id}`)),
    ]).toEqual(['404 todo_not_found', '404 todo_not_found'])
  }
  await admin.patch('/api/todos', { completed: true })
  await admin.delete('/api/todos/completed')
  expect((await member.get('/api/todos')).body.items).toEqual([todo])
  expect(JSON.stringify((await admin.get('/api/admin/activity')).body)).not.toContain('Secret')
  expect(refusal(await member.post('/api/todos', { text: ' ' }))).toBe('400 invalid_input')
})

test('a team todo has an assignee on the staff and a due date, which ticking it leaves alone', async () => {
  const [customer, admin] = [await shop.member('customer@example.com'), await shop.admin()]
  expect(
    (await admin.post('/api/admin/todos', { text: 'Call', assigneeId: customer.user.id })).body.data
      .fields,
  ).toHaveProperty('assigneeId')
  expect(
    (await admin.post('/api/admin/todos', { text: 'Call', orderId: 99 })).body.data.fields,
  ).toHaveProperty('orderId')
  const { body } = await admin.post('/api/admin/todos', {
    text: 'Call',
    assigneeId: admin.user.id,
    dueOn: '2030-01-31',
  })
  expect(
    (await admin.patch(`/api/admin/todos/${body.id}`, { completed: true })).body,
  ).toMatchObject({ completed: true, dueOn: '2030-01-31', assignee: { name: 'owner' } })
})
