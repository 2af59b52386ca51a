import * as z from 'zod'
import { LIMITS } from '../limits'
import { day, id, listQuery, optionalParam, requiredLine, sortedBy } from './common'

const todo = z.object({ text: requiredLine(LIMITS.todoLength), completed: z.boolean() })

export const todoInput = todo.partial({ completed: true })
export const todoChange = todo.partial()
export const allTodosChange = todo.pick({ completed: true })
export const todosQuery = listQuery.extend({
  pageSize: listQuery.shape.pageSize.unwrap().default(LIMITS.pageSize),
})

const teamFields = {
  assigneeId: z.string().max(100).nullable(),
  dueOn: day.nullable(),
  orderId: id.nullable(),
  productId: id.nullable(),
}
export const teamTodoChange = todo.extend(teamFields).partial()

export const teamTodoInput = teamTodoChange.required({ text: true })

export const teamTodosQuery = sortedBy('dueOn').extend({
  state: optionalParam(z.enum(['done', 'all'])),
  assignee: optionalParam(z.string().max(100)),
})
