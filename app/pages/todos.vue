<script setup lang="ts">
import { LIMITS } from '#shared/limits'

definePageMeta({ permission: 'account' })

const { t } = useI18n()
const { can } = useAuth()
const route = useRoute()
const todos = useTodosStore()

// With an id as its key, it runs once for each visit to this page, on the server or in the browser.
await callOnce(useId(), todos.load).catch(throwPageError)
watch(() => route.query.filter, todos.setFilter, { immediate: true })

const newText = ref('')
const add = useApi(todos.add)

async function addTodo(event: KeyboardEvent) {
  const text = newText.value.trim()
  if (!text || isComposing(event)) return

  newText.value = ''
  await add.run(text)
}

const completeAll = useApi(todos.completeAll)
const areAllDone = computed({ get: () => todos.remaining === 0, set: completeAll.run })

useLeaveWarning(() => (todos.unsaved.length > 0 ? t('form.leave') : undefined))
usePageMeta(() => ({ title: t('todos.title') }))
</script>

<template>
  <div class="page max-w-2xl py-12">
    <div class="mb-6 flex items-baseline justify-between gap-4">
      <h1 class="title">{{ $t('todos.title') }}</h1>
      <NuxtLink v-if="can('team:read')" to="/admin/todos" class="link text-sm">
        {{ $t('todos.team') }}
      </NuxtLink>
    </div>
    <AppFieldset class="rounded-xl border border-default shadow-sm">
      <div class="flex items-center gap-3 px-4">
        <input
          v-if="todos.items.length"
          v-model="areAllDone"
          type="checkbox"
          :aria-label="$t('todos.toggleAll')"
          class="toggle-all size-5 shrink-0"
        />
        <span v-else class="size-5" />
        <input
          v-model="newText"
          dir="auto"
          :maxlength="LIMITS.todoLength"
          :placeholder="$t('todos.placeholder')"
          :aria-label="$t('todos.placeholder')"
          class="new-todo h-14 min-w-0 flex-1 px-2 text-lg -outline-offset-4 placeholder:text-dimmed"
          @keydown.enter="addTodo"
        />
      </div>
      <ul class="todo-list *:border-t *:border-default">
        <TodoItem v-for="todo in todos.visible" :key="todo.key" :todo />
      </ul>
      <ul v-if="todos.unsaved.length" :aria-label="$t('todos.unsaved')">
        <li
          v-for="{ text, requestKey } in todos.unsaved"
          :key="requestKey"
          class="flex flex-wrap items-center gap-x-4 border-t border-default bg-error/5 px-4 py-3 text-sm"
        >
          <span dir="auto" class="min-w-0 flex-1 text-base wrap-anywhere">{{ text }}</span>
          <span class="text-error">{{ $t('todos.unsaved') }}</span>
          <button type="button" class="link" @click="add.run(text, requestKey)">
            {{ $t('common.retry') }}
          </button>
          <button type="button" class="link" @click="todos.discard(requestKey)">
            {{ $t('todos.discard') }}
          </button>
        </li>
      </ul>
      <TodoFooter v-if="todos.items.length" />
    </AppFieldset>
    <p class="mt-4 text-center text-xs text-muted">{{ $t('todos.hint') }}</p>
  </div>
</template>
