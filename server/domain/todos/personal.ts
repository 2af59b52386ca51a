import { and, eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { todos } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import { listPage } from '#platform/lists'
import { countRows } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import type { ListQuery } from '#shared/schemas/common'
import type { todoChange, todoInput } from '#shared/schemas/todos'

// The owner is in every WHERE, so another person's todo does not exist, whoever asks.

interface PersonalTodo {
  id: number
  text: string
  completed: boolean
}

function ownedBy(ownerId: string) {
  return eq(todos.ownerId, ownerId)
}

function ownTodo(ownerId: string, id: number) {
  return and(ownedBy(ownerId), eq(todos.id, id))
}

function describeTodo({ id, text, completed }: typeof todos.$inferSelect): PersonalTodo {
  return { id, text, completed }
}

export function listTodos(db: Db, ownerId: string, query: ListQuery) {
  return listPage(db, todos, query, {
    where: ownedBy(ownerId),
    defaultSort: 'id',
    toItem: describeTodo,
  })
}

/** The whole list, for a person's copy of their data. */
export function listTodosForExport(db: Db, ownerId: string) {
  return db
    .select({ text: todos.text, completed: todos.completed })
    .from(todos)
    .where(ownedBy(ownerId))
    .all()
}

export function addTodo(db: Db, ownerId: string, input: z.output<typeof todoInput>): PersonalTodo {
  return write(db, () => {
    const total = countRows(db, todos, ownedBy(ownerId))
    if (total >= LIMITS.todos) throw conflict('todos_full', { max: LIMITS.todos })

    const todo = db
      .insert(todos)
      .values({ ...input, ownerId })
      .returning()
      .get()
    return describeTodo(todo)
  })
}

export function changeTodo(
  db: Db,
  ownerId: string,
  id: number,
  change: z.output<typeof todoChange>,
): PersonalTodo {
  return write(db, () => {
    // Drizzle refuses an update that sets nothing, and a change may be empty.
    const values = { ...change, ownerId }
    const todo = db.update(todos).set(values).where(ownTodo(ownerId, id)).returning().get()
    if (!todo) throw notFound('todo_not_found')

    return describeTodo(todo)
  })
}

export function deleteTodo(db: Db, ownerId: string, id: number): PersonalTodo {
  return write(db, () => {
    const todo = db.delete(todos).where(ownTodo(ownerId, id)).returning().get()
    if (!todo) throw notFound('todo_not_found')

    return describeTodo(todo)
  })
}

/** Completes every todo, or opens every one again. */
export function changeAllTodos(
  db: Db,
  ownerId: string,
  change: { completed: boolean },
): { changed: number } {
  return write(db, () => {
    const result = db.update(todos).set(change).where(ownedBy(ownerId)).run()
    return { changed: result.changes }
  })
}

export function clearCompleted(db: Db, ownerId: string): { changed: number } {
  return write(db, () => {
    const completed = and(ownedBy(ownerId), eq(todos.completed, true))
    const result = db.delete(todos).where(completed).run()
    return { changed: result.changes }
  })
}
