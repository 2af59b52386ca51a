<script setup lang="ts">
import { LIMITS } from '#shared/limits'

const { todo } = defineProps<{ todo: Todo }>()

const todos = useTodosStore()
const update = useApi(todos.update)
const remove = useApi(todos.remove)

const completed = computed({
  get: () => todo.completed,
  set: isChecked => update.run(todo.key, { completed: isChecked }),
})

const isEditing = ref(false)
const draft = ref('')
const input = useTemplateRef('input')
const editButton = useTemplateRef('editButton')

async function startEditing() {
  draft.value = todo.text
  isEditing.value = true
  // The input exists only after the next render.
  await nextTick()
  input.value?.focus()
}

function save() {
  // Enter and Escape remove the input, which blurs it. By then there is nothing left to save.
  if (!isEditing.value) return
  isEditing.value = false

  const text = draft.value.trim()
  if (text === '') remove.run(todo.key)
  else if (text !== todo.text) update.run(todo.key, { text })
}

async function onKeydown(event: KeyboardEvent) {
  const endsEditing = event.key === 'Enter' || event.key === 'Escape'
  if (!endsEditing || isComposing(event)) return
  event.preventDefault()

  if (event.key === 'Enter') save()
  else isEditing.value = false

  await nextTick()
  editButton.value?.focus()
}
</script>

<template>
  <!-- `view`, `toggle`, `destroy` and `edit` are the classes that TodoMVC's test suites look for. -->
  <li data-testid="todo-item" :class="{ completed: todo.completed, editing: isEditing }">
    <div v-show="!isEditing" class="view group flex items-center gap-3 ps-4 pe-2">
      <input
        v-model="completed"
        type="checkbox"
        :aria-label="todo.text"
        class="toggle size-5 shrink-0"
      />
      <label
        data-testid="todo-title"
        dir="auto"
        class="min-w-0 flex-1 px-2 py-3"
        :class="{ 'text-muted line-through': todo.completed }"
        @dblclick="startEditing"
        v-text="todo.text"
      />
      <span
        class="flex group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0"
      >
        <button
          ref="editButton"
          type="button"
          class="icon-button text-base"
          :aria-label="$t('checkout.change')"
          @click="startEditing"
        >
          <Icon name="i-lucide-pencil" />
        </button>
        <button
          type="button"
          class="destroy icon-button text-base"
          :aria-label="$t('common.delete')"
          @click="remove.run(todo.key)"
        >
          <Icon name="i-lucide-x" />
        </button>
      </span>
    </div>
    <input
      v-if="isEditing"
      ref="input"
      v-model="draft"
      dir="auto"
      :maxlength="LIMITS.todoLength"
      :aria-label="$t('todos.edit')"
      class="edit h-12 w-full ps-14 pe-4 -outline-offset-2"
      @keydown="onKeydown"
      @blur="save"
    />
  </li>
</template>
