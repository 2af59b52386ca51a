import { and, count, eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { todos } from '#db/schema'
import { LIMITS } from '#shared/limits'
import type { ListQuery } from '#shared/schemas/common'
import type { todoChange, todoInput } from '#shared/schemas/todos'
import { conflict, found } from '#platform/errors'
import { listPage } from '#platform/lists'

// The owner is in every WHERE, so another person's todo does not exist, whoever asks.
const ownedBy = (ownerId: string) => eq(todos.ownerId, ownerId)
const one = (ownerId: string, id: number) => and(ownedBy(ownerId), eq(todos.id, id))

const describe = ({ id, text, completed }: typeof todos.$inferSelect) => ({ id, text, completed })

export const listTodos = (db: Db, ownerId: string, query: ListQuery) =>
  listPage(db, todos, { ...query, sort: 'id' }, { where: ownedBy(ownerId), item: describe })

export function addTodo(db: Db, ownerId: string, input: z.output<typeof todoInput>) {
  return write(db, () => {
    if (
      db.select({ total: count() }).from(todos).where(ownedBy(ownerId)).get()!.total >= LIMITS.todos
    )
      throw conflict('todos_full', { max: LIMITS.todos })
    return describe(
      db
        .insert(todos)
        .values({ ...input, ownerId })
        .returning()
        .get(),
    )
  })
}

export const changeTodo = (
  db: Db,
  ownerId: string,
  id: number,
  change: z.output<typeof todoChange>,
) =>
  write(db, () =>
    describe(
      found(
        db
          .update(todos)
          .set({ ...change, ownerId })
          .where(one(ownerId, id))
          .returning()
          .get(),
        'todo_not_found',
      ),
    ),
  )

export const deleteTodo = (db: Db, ownerId: string, id: number) =>
  write(db, () =>
    describe(found(db.delete(todos).where(one(ownerId, id)).returning().get(), 'todo_not_found')),
  )

export const completeAll = (db: Db, ownerId: string, completed: boolean) =>
  write(db, () => ({
    changed: db.update(todos).set({ completed }).where(ownedBy(ownerId)).run().changes,
  }))

export const clearCompleted = (db: Db, ownerId: string) =>
  write(db, () => ({
    changed: db
      .delete(todos)
      .where(and(ownedBy(ownerId), eq(todos.completed, true)))
      .run().changes,
  }))
