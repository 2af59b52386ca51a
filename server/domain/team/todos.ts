import { and, eq, isNull, ne, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { orders, todos, users } from '#db/schema'
import { can } from '#shared/permissions'
import type { teamTodoChange, teamTodoInput, teamTodosQuery } from '#shared/schemas/todos'
import { userById } from '../accounts/users'
import { changesBetween, logActivity, type Actor } from '../activity/log'
import { productById } from '../catalog/listings'
import { found, invalid } from '#platform/errors'
import { contains, listPage } from '#platform/lists'

type Todo = typeof todos.$inferSelect
type Change = z.output<typeof teamTodoChange>

const onTeamList = isNull(todos.ownerId)
const subject = (todo: Todo) => ({ kind: 'todo', id: todo.id, label: todo.text }) as const
const teamTodo = (db: Db, id: number) =>
  found(
    db
      .select()
      .from(todos)
      .where(and(onTeamList, eq(todos.id, id)))
      .get(),
    'todo_not_found',
  )

function linksOf(db: Db, { assigneeId, orderId, productId }: Change) {
  const assignee = assigneeId ? userById(db, assigneeId) : undefined
  const product = productId ? productById(db).get({ id: productId }) : undefined
  return {
    assignee:
      assignee && can(assignee, 'team:read') ? { id: assignee.id, name: assignee.name } : null,
    product: product ? { id: product.id, name: product.name } : null,
    order:
      (orderId &&
        db
          .select({ id: orders.id, number: orders.number })
          .from(orders)
          .where(eq(orders.id, orderId))
          .get()) ||
      null,
  }
}

function assertLinks(db: Db, change: Change) {
  const links = linksOf(db, change)
  for (const name of ['assignee', 'order', 'product'] as const) {
    if (change[`${name}Id`] && !links[name]) throw invalid('link_unknown', `${name}Id`)
  }
}

function describe(db: Db, todo: Todo) {
  const { id, text, completed, kind, dueOn } = todo
  return { id, text, completed, kind, dueOn, ...linksOf(db, todo) }
}

export function listTeamTodos(db: Db, query: z.output<typeof teamTodosQuery>) {
  return listPage(db, todos, query, {
    where: and(
      onTeamList,
      query.state === 'all' ? undefined : eq(todos.completed, query.state === 'done'),
      query.assignee ? eq(todos.assigneeId, query.assignee) : undefined,
      contains([todos.text], query.q),
    ),
    sortBy: { dueOn: sql`coalesce(${todos.dueOn}, '9999')` },
    item: todo => describe(db, todo),
  })
}

export function addTeamTodo(db: Db, actor: Actor, input: z.output<typeof teamTodoInput>) {
  return write(db, () => {
    assertLinks(db, input)
    const todo = db.insert(todos).values(input).returning().get()
    logActivity(db, actor, 'created', subject(todo))
    return describe(db, todo)
  })
}

export function changeTeamTodo(db: Db, actor: Actor, id: number, change: Change) {
  return write(db, () => {
    const old = teamTodo(db, id)
    assertLinks(db, change)
    const todo = db
      .update(todos)
      .set({ text: old.text, ...change })
      .where(eq(todos.id, id))
      .returning()
      .get()
    logActivity(db, actor, 'updated', subject(todo), changesBetween(old, change))
    return describe(db, todo)
  })
}

export function deleteTeamTodo(db: Db, actor: Actor, id: number) {
  return write(db, () => {
    logActivity(db, actor, 'deleted', subject(teamTodo(db, id)))
    db.delete(todos).where(eq(todos.id, id)).run()
    return { id }
  })
}

/** Whom a todo can be given to. */
export const listStaff = (db: Db, q: string) =>
  db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(and(ne(users.role, 'customer'), eq(users.active, true), contains([users.name], q)))
    .orderBy(users.name)
    .limit(50)
    .all()
