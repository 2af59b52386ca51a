import type { GetResponse } from '#shared/api'
import { newIdempotencyKey } from '#shared/idempotency'

type SavedTodo = GetResponse<'/api/todos'>['items'][number]

/** `key` names a todo on the screen from the moment it is typed. Its `id` comes with the answer. */
export type Todo = SavedTodo & { key: number }

/** One that could not be saved. Its request's key stays, in case only the answer was lost. */
interface UnsavedTodo {
  text: string
  requestKey: string
}

export type TodoFilter = 'all' | 'active' | 'completed'

/** The signed-in person's own todos. */
export const useTodosStore = defineStore(
  'todos',
  () => {
    const api = useRequestFetch()

    /** The todos as the server last confirmed them. */
    const confirmed = ref<Todo[]>([])
    const unsaved = ref<UnsavedTodo[]>([])
    const filter = ref<TodoFilter>('all')
    // Keys of new todos count down from -1, so that they never meet an id.
    let lastKey = 0

    // After a change here, the shop's other tabs call `load`, and the other way round.
    const notifyOtherTabs = useTabEvent('todos', load)
    const optimistic = useOptimistic(confirmed, () => notifyOtherTabs(null))

    /** What the screen shows: the confirmed todos, and every change that is on its way. */
    const items = optimistic.state
    const remaining = computed(() => items.value.filter(todo => !todo.completed).length)
    const completed = computed(() => items.value.length - remaining.value)
    const visible = computed(() => {
      if (filter.value === 'active') return items.value.filter(todo => !todo.completed)
      if (filter.value === 'completed') return items.value.filter(todo => todo.completed)
      return items.value
    })

    function setFilter(name: unknown): void {
      filter.value = name === 'active' || name === 'completed' ? name : 'all'
    }

    function keyOf(id: number): number {
      return confirmed.value.find(todo => todo.id === id)?.key ?? id
    }

    // Requests are sent one at a time, so when one asks for an id, the todo's creation is over.
    function idOf(key: number): number {
      return confirmed.value.find(todo => todo.key === key)?.id ?? key
    }

    async function fetchAll(): Promise<Todo[]> {
      const todos: Todo[] = []
      for (let page = 1; ; page += 1) {
        const list = await api('/api/todos', { query: { page } })
        for (const todo of list.items) todos.push({ ...todo, key: keyOf(todo.id) })
        if (page * list.pageSize >= list.total) return todos
      }
    }

    function load(): Promise<void> {
      return optimistic.refresh(fetchAll)
    }

    function discard(requestKey: string): void {
      unsaved.value = unsaved.value.filter(todo => todo.requestKey !== requestKey)
    }

    async function add(text: string, requestKey = newIdempotencyKey()): Promise<void> {
      lastKey -= 1
      const key = lastKey
      discard(requestKey)

      async function create(): Promise<Todo[]> {
        const headers = { 'Idempotency-Key': requestKey }
        const body = { text }
        const saved = await api('/api/todos', { method: 'POST', body, headers, keepalive: true })
        const others = confirmed.value.filter(todo => todo.id !== saved.id)
        return [...others, { ...saved, key }]
      }

      try {
        await optimistic.change(
          todos => [...todos, { id: key, key, text, completed: false }],
          create,
        )
      } catch (error) {
        unsaved.value.push({ text, requestKey })
        throw error
      }
    }

    /** For a change whose outcome is known. When the request succeeds, `apply` is confirmed. */
    function save(
      apply: (todos: Todo[]) => Todo[],
      request: () => Promise<unknown>,
    ): Promise<void> {
      return optimistic.change(apply, async () => {
        await request()
        return apply(confirmed.value)
      })
    }

    function update(key: number, body: Partial<Pick<Todo, 'text' | 'completed'>>): Promise<void> {
      return save(
        todos => todos.map(todo => (todo.key === key ? { ...todo, ...body } : todo)),
        () => api(`/api/todos/${idOf(key)}`, { method: 'PATCH', body, keepalive: true }),
      )
    }

    function remove(key: number): Promise<void> {
      return save(
        todos => todos.filter(todo => todo.key !== key),
        () => api(`/api/todos/${idOf(key)}`, { method: 'DELETE', keepalive: true }),
      )
    }

    function completeAll(isCompleted: boolean): Promise<void> {
      const body = { completed: isCompleted }
      return save(
        todos => todos.map(todo => ({ ...todo, ...body })),
        () => api('/api/todos', { method: 'PATCH', body, keepalive: true }),
      )
    }

    function clearCompleted(): Promise<void> {
      return save(
        todos => todos.filter(todo => !todo.completed),
        () => api('/api/todos/completed', { method: 'DELETE', keepalive: true }),
      )
    }

    function $reset(): void {
      optimistic.reset([])
      unsaved.value = []
    }

    return {
      confirmed,
      unsaved,
      filter,
      items,
      remaining,
      completed,
      visible,
      setFilter,
      load,
      add,
      discard,
      update,
      remove,
      completeAll,
      clearCompleted,
      $reset,
    }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useTodosStore, import.meta.hot))
