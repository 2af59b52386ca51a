<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { LIMITS } from '#shared/limits'

definePageMeta({ permission: 'account' })

const { t } = useI18n()
const { can } = useAuth()
const route = useRoute()
const mounted = useMounted()
const todos = useTodosStore()

watchEffect(
  () =>
    (todos.filter =
      route.query.filter === 'active' || route.query.filter === 'completed'
        ? route.query.filter
        : 'all'),
)
const { data, error } = await useAsyncData('todos', () => todos.load().then(() => true))
required(data, error)

const text = ref('')
const add = useApi(todos.add)
const completeAll = useApi(todos.completeAll)
const allDone = computed({ get: () => todos.remaining === 0, set: completeAll.run })

async function submit(event: KeyboardEvent) {
  const typed = text.value.trim()
  if (isComposing(event) || !typed) return
  text.value = ''
  // If it could not be saved, it comes back into the box.
  if (!(await add.run(typed))) text.value ||= typed
}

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
    <fieldset :disabled="!mounted" class="min-w-0 rounded-xl border border-default shadow-sm">
      <div class="flex items-center gap-3 px-4">
        <input
          v-if="todos.items.length"
          v-model="allDone"
          type="checkbox"
          :aria-label="$t('todos.toggleAll')"
          class="size-5 shrink-0"
        />
        <span v-else class="size-5" />
        <input
          v-model="text"
          dir="auto"
          :maxlength="LIMITS.todoLength"
          :placeholder="$t('todos.placeholder')"
          :aria-label="$t('todos.placeholder')"
          class="h-14 min-w-0 flex-1 px-2 text-lg -outline-offset-4 placeholder:text-dimmed"
          @keydown.enter="submit"
        />
      </div>
      <ul class="*:border-t *:border-default">
        <TodoItem v-for="todo in todos.visible" :key="todo.key" :todo />
      </ul>
      <TodoFooter v-if="todos.items.length" />
    </fieldset>
    <p class="mt-4 text-center text-xs text-muted">{{ $t('todos.hint') }}</p>
  </div>
</template>
