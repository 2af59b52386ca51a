<script setup lang="ts">
import { LIMITS } from '#shared/limits'
import type { Todo } from '~~/stores/todos'

const { todo } = defineProps<{ todo: Todo }>()
const todos = useTodosStore()
const update = useApi(todos.update)
const remove = useApi(todos.remove)

const completed = computed({
  get: () => todo.completed,
  set: completed => update.run(todo.key, { completed }),
})

/** The text being edited; undefined while it is not. */
const draft = ref<string>()
const input = useTemplateRef('input')
const pencil = useTemplateRef('pencil')

async function edit() {
  draft.value = todo.text
  await nextTick()
  input.value?.focus()
}

function save() {
  // Enter and Escape remove the input, which blurs it: by then there is nothing left to save.
  const text = draft.value?.trim()
  draft.value = undefined
  if (text === '') remove.run(todo.key)
  else if (text && text !== todo.text) update.run(todo.key, { text })
}

async function onKey(event: KeyboardEvent) {
  if (isComposing(event) || !['Enter', 'Escape'].includes(event.key)) return
  event.preventDefault()
  if (event.key === 'Escape') draft.value = undefined
  save()
  await nextTick()
  pencil.value?.focus()
}
</script>

<template>
  <li data-testid="todo-item" :class="{ completed: todo.completed, editing: draft !== undefined }">
    <div v-show="draft === undefined" class="group flex items-center gap-3 ps-4 pe-2">
      <input v-model="completed" type="checkbox" :aria-label="todo.text" class="size-5 shrink-0" />
      <span
        data-testid="todo-title"
        dir="auto"
        class="min-w-0 flex-1 px-2 py-3 in-[.completed]:text-muted in-[.completed]:line-through"
        @dblclick="edit"
      >
        {{ todo.text }}
      </span>
      <span
        class="flex group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0"
      >
        <button
          ref="pencil"
          type="button"
          class="icon-button text-base"
          :aria-label="$t('checkout.change')"
          @click="edit"
        >
          <Icon name="i-lucide-pencil" />
        </button>
        <button
          type="button"
          class="icon-button text-base"
          :aria-label="$t('common.delete')"
          @click="remove.run(todo.key)"
        >
          <Icon name="i-lucide-x" />
        </button>
      </span>
    </div>
    <input
      v-if="draft !== undefined"
      ref="input"
      v-model="draft"
      dir="auto"
      :maxlength="LIMITS.todoLength"
      :aria-label="$t('todos.edit')"
      class="h-12 w-full ps-14 pe-4 -outline-offset-2"
      @keydown="onKey"
      @blur="save"
    />
  </li>
</template>
