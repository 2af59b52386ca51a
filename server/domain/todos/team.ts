import { and, eq, isNull, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { messages, todos } from '#db/schema'
import { invalid, notFound } from '#platform/errors'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import { countRows, getRow } from '#platform/rows'
import { can } from '#shared/permissions'
import type { teamTodoChange, teamTodoInput, teamTodosQuery } from '#shared/schemas/todos'
import { findUser } from '../people/users/queries'
import { findOrderLink, findProductLink } from '../activity/links'
import { changesBetween, logActivity, type Actor, type Subject } from '../activity/log'

type Todo = typeof todos.$inferSelect
type TodoChange = z.output<typeof teamTodoChange>
type TodosQuery = z.output<typeof teamTodosQuery>
type TeamTodo = ReturnType<typeof describeTeamTodo>

const isOnTeamList = isNull(todos.ownerId)

/** A todo without a date sorts after those that have one. */
const dueDateOrLast = sql`coalesce(${todos.dueOn}, '9999')`

function todoSubject(todo: Todo): Subject {
  return { kind: 'todo', id: todo.id, label: todo.text }
}

function getTeamTodo(db: Db, id: number) {
  const where = and(isOnTeamList, eq(todos.id, id))
  const todo = db.select().from(todos).where(where).get()
  if (!todo) throw notFound('todo_not_found')
  return todo
}

function findAssignee(db: Db, id?: string | null) {
  const user = id ? findUser(db, id) : undefined
  if (!user || !can(user, 'team:read')) return null

  return { id: user.id, name: user.name }
}

function assertLinksExist(db: Db, { assigneeId, orderId, productId }: TodoChange) {
  if (assigneeId && !findAssignee(db, assigneeId)) throw invalid('link_unknown', 'assigneeId')
  if (orderId && !findOrderLink(db, orderId)) throw invalid('link_unknown', 'orderId')
  if (productId && !findProductLink(db, productId)) throw invalid('link_unknown', 'productId')
}

function findMessage(db: Db, id: number | null) {
  if (!id) return null
  const { email, text } = getRow(db, messages, id)
  return { email, text }
}

function describeTeamTodo(db: Db, todo: Todo) {
  return {
    id: todo.id,
    text: todo.text,
    completed: todo.completed,
    kind: todo.kind,
    dueOn: todo.dueOn,
    assignee: findAssignee(db, todo.assigneeId),
    product: findProductLink(db, todo.productId),
    order: findOrderLink(db, todo.orderId),
    /** From the contact form. */
    message: findMessage(db, todo.messageId),
  }
}

/** Without a state, the open todos. */
function stateFilter(state: TodosQuery['state']) {
  if (state === 'all') return undefined
  return eq(todos.completed, state === 'done')
}

export function listTeamTodos(db: Db, query: TodosQuery) {
  const where = and(
    isOnTeamList,
    stateFilter(query.state),
    equalsIfGiven(todos.assigneeId, query.assignee),
    contains([todos.text], query.q),
  )

  return listPage(db, todos, query, {
    where,
    sortBy: { dueOn: dueDateOrLast },
    toItem: todo => describeTeamTodo(db, todo),
  })
}

export function countOpenTeamTodos(db: Db): number {
  return countRows(db, todos, and(isOnTeamList, eq(todos.completed, false)))
}

export function addTeamTodo(db: Db, actor: Actor, input: z.output<typeof teamTodoInput>): TeamTodo {
  return write(db, () => {
    assertLinksExist(db, input)

    const todo = db.insert(todos).values(input).returning().get()
    logActivity(db, actor, 'created', todoSubject(todo))
    return describeTeamTodo(db, todo)
  })
}

export function changeTeamTodo(db: Db, actor: Actor, id: number, change: TodoChange): TeamTodo {
  return write(db, () => {
    const before = getTeamTodo(db, id)
    assertLinksExist(db, change)

    // Drizzle refuses an update that sets nothing, and a change may be empty.
    const values = { text: before.text, ...change }
    const todo = db.update(todos).set(values).where(eq(todos.id, id)).returning().get()

    logActivity(db, actor, 'updated', todoSubject(todo), changesBetween(before, change))
    return describeTeamTodo(db, todo)
  })
}

export function deleteTeamTodo(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const todo = getTeamTodo(db, id)

    logActivity(db, actor, 'deleted', todoSubject(todo))
    db.delete(todos).where(eq(todos.id, id)).run()
    return { id }
  })
}
