import { beforeAll, describe, expect, test } from 'vitest'
import { useServer } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()
let member, admin

beforeAll(async () => {
  member = await shop.member('member@example.com')
  admin = await shop.admin()
})

describe('a personal todo', () => {
  let todo

  beforeAll(async () => {
    const { body } = await member.post('/api/todos', { text: '  Secret plan ' })
    todo = body
  })

  test('is trimmed, and starts open', () => {
    expect(todo).toEqual({ id: todo.id, text: 'Secret plan', completed: false })
  })

  test('needs some text', async () => {
    const answer = await member.post('/api/todos', { text: ' ' })
    expect(refusal(answer)).toBe('400 invalid_input')
  })

  test.each(['/api/todos', '/api/admin/todos'])('does not exist for an admin at %s', async path => {
    const list = await admin.get(`${path}?state=all`)
    const changed = await admin.patch(`${path}/${todo.id}`, { text: 'Mine' })
    const deleted = await admin.delete(`${path}/${todo.id}`)

    expect(list.body.items).toEqual([])
    expect(refusal(changed)).toBe('404 todo_not_found')
    expect(refusal(deleted)).toBe('404 todo_not_found')
  })

  test('stays when someone else completes and clears all of theirs', async () => {
    await admin.patch('/api/todos', { completed: true })
    await admin.delete('/api/todos/completed')

    const { body } = await member.get('/api/todos')
    expect(body.items).toEqual([todo])
  })

  test('stays out of the activity log', async () => {
    const { body } = await admin.get('/api/admin/activity')
    expect(JSON.stringify(body)).not.toContain('Secret')
  })
})

describe('a team todo', () => {
  async function addTodo(values) {
    const { body } = await admin.post('/api/admin/todos', { text: 'Call', ...values })
    return body
  }

  test('cannot be assigned to a customer', async () => {
    const error = await addTodo({ assigneeId: member.user.id })
    expect(error.data.fields).toHaveProperty('assigneeId')
  })

  test('cannot link to an unknown order', async () => {
    const error = await addTodo({ orderId: 99 })
    expect(error.data.fields).toHaveProperty('orderId')
  })

  test('keeps its assignee and due date when it is completed', async () => {
    const todo = await addTodo({ assigneeId: admin.user.id, dueOn: '2030-01-31' })
    const { body } = await admin.patch(`/api/admin/todos/${todo.id}`, { completed: true })

    expect(body).toMatchObject({
      completed: true,
      dueOn: '2030-01-31',
      assignee: { name: 'owner' },
    })
  })
})
