import type { Reply } from '#shared/api'

/** `key` names a todo on the screen from the moment it is typed. Its `id` comes later, from the server. */
export type Todo = Reply<'/api/todos'>['items'][number] & { key: number }
type Change = Partial<Pick<Todo, 'text' | 'completed'>>

export const useTodosStore = defineStore(
  'todos',
  () => {
    const { $api } = useNuxtApp()
    const confirmed = ref<Todo[]>([])
    const tellTabs = useTabEvent('todos', () => load())
    const { state: items, change, refresh } = useOptimistic(confirmed, () => tellTabs(null))
    const filter = ref<'all' | 'active' | 'completed'>('all')
    let lastKey = 0

    const remaining = computed(() => items.value.filter(todo => !todo.completed).length)
    const completed = computed(() => items.value.length - remaining.value)
    const visible = computed(() =>
      items.value.filter(
        todo => filter.value === 'all' || todo.completed === (filter.value === 'completed'),
      ),
    )

    /** Shows `apply` at once, and makes it the confirmed state when the request has succeeded. */
    const mirror = (apply: (todos: Todo[]) => Todo[], request: () => Promise<unknown>) =>
      change(apply, () => request().then(() => apply(confirmed.value)))

    /** Called in the request's turn, when the todo's own creation has been answered. */
    const idOf = (key: number) => confirmed.value.find(todo => todo.key === key)?.id ?? key

    const load = (): Promise<void> =>
      refresh(async () => {
        const todos: Todo[] = []
        for (let page = 1, more = true; more; page++) {
          const list = await $api('/api/todos', { query: { page } })
          todos.push(
            ...list.items.map(todo => ({
              ...todo,
              key: confirmed.value.find(({ id }) => id === todo.id)?.key ?? todo.id,
            })),
          )
          more = page * list.pageSize < list.total
        }
        return todos
      })

    function add(text: string) {
      const key = --lastKey
      return change(
        todos => [...todos, { id: key, key, text, completed: false }],
        async () => {
          const todo = await $api('/api/todos', { method: 'POST', body: { text }, keepalive: true })
          return [...confirmed.value, { ...todo, key }]
        },
      )
    }

    const update = (key: number, body: Change) =>
      mirror(
        todos => todos.map(todo => (todo.key === key ? { ...todo, ...body } : todo)),
        () => $api(`/api/todos/${idOf(key)}`, { method: 'PATCH', body, keepalive: true }),
      )

    const remove = (key: number) =>
      mirror(
        todos => todos.filter(todo => todo.key !== key),
        () => $api(`/api/todos/${idOf(key)}`, { method: 'DELETE', keepalive: true }),
      )

    const completeAll = (completed: boolean) =>
      mirror(
        todos => todos.map(todo => ({ ...todo, completed })),
        () => $api('/api/todos', { method: 'PATCH', body: { completed }, keepalive: true }),
      )

    const clearCompleted = () =>
      mirror(
        todos => todos.filter(todo => !todo.completed),
        () => $api('/api/todos/completed', { method: 'DELETE', keepalive: true }),
      )

    function $reset() {
      confirmed.value = []
    }

    return {
      confirmed,
      filter,
      items,
      remaining,
      completed,
      visible,
      load,
      add,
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
