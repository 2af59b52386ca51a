<script setup lang="ts">
import { orderLabel } from '#shared/orders/order'
import type { TeamTodoRow } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'team:read' })

const { t } = useI18n()
const { day } = useFormat()
const { user, can } = useAuth()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/todos', {
  query: pagination.query,
})
pagination.track(data)

function remove(id: number) {
  return $fetch(`/api/admin/todos/${id}`, { method: 'DELETE' })
}

const todoForm = useTemplateRef('todoForm')

function openForm(todo?: TeamTodoRow) {
  todoForm.value?.open(todo)
}

function setCompleted(todo: TeamTodoRow, completed: boolean) {
  return $fetch(`/api/admin/todos/${todo.id}`, { method: 'PATCH', body: { completed } })
}

const completion = useApi(setCompleted)

async function toggle(todo: TeamTodoRow) {
  await completion.run(todo, !todo.completed)
  await refresh()
}

/** A todo that the shop made has a kind, and its text is only what it is about. */
function describe({ kind, text }: TeamTodoRow): string {
  return kind ? t(`admin.todos.kinds.${kind}`, { subject: text }) : text
}

const columns: Column<TeamTodoRow>[] = [
  { key: 'text', label: t('admin.todos.todo') },
  { key: 'order', label: t('admin.todos.about') },
  {
    key: 'assignee',
    label: t('admin.todos.assignee'),
    wide: true,
    render: row => row.assignee?.name,
  },
  {
    key: 'dueOn',
    label: t('admin.todos.dueOn'),
    sort: true,
    wide: true,
    render: row => row.dueOn && day(row.dueOn),
  },
]

const stateChoices = [
  { value: 'done', label: t('todos.completed') },
  { value: 'all', label: t('todos.all') },
]
const assigneeChoices = [{ value: user.value!.id, label: t('admin.todos.mine') }]
const filters: Filter[] = [
  { name: 'state', label: t('todos.active'), choices: stateChoices, tabs: true },
  { name: 'assignee', label: t('admin.todos.anyone'), choices: assigneeChoices },
]

const actions: RowAction<TeamTodoRow>[] = [
  {
    label: t('admin.todos.complete'),
    icon: 'i-lucide-check',
    permission: 'team:write',
    bulk: true,
    when: row => !row.completed,
    run: row => setCompleted(row, true),
  },
  {
    label: t('admin.todos.reopen'),
    icon: 'i-lucide-undo-2',
    permission: 'team:write',
    bulk: true,
    when: row => row.completed,
    run: row => setCompleted(row, false),
  },
  ...editAndDelete<TeamTodoRow>('team:write', openForm, remove),
]
</script>

<template>
  <AdminPage :title="$t('todos.team')">
    <template #actions>
      <UButton to="/todos" color="neutral" variant="outline" :label="$t('todos.title')" />
      <div v-can="'team:write'">
        <AppButton icon="i-lucide-plus" :label="$t('admin.todos.new')" :action="openForm" />
      </div>
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :actions
      :describe
      @retry="refresh"
    >
      <template #text="{ row }">
        <div class="flex items-center gap-2">
          <UButton
            role="checkbox"
            :aria-checked="row.completed"
            :aria-label="describe(row)"
            :disabled="!can('team:write')"
            :icon="row.completed ? 'i-lucide-circle-check' : 'i-lucide-circle'"
            color="neutral"
            variant="link"
            @click="toggle(row)"
          />
          <bdi
            :class="row.completed ? 'text-muted line-through' : 'text-highlighted'"
            class="wrap-anywhere"
          >
            {{ describe(row) }}
          </bdi>
        </div>
        <div v-if="row.message" class="max-w-prose ps-10 whitespace-normal wrap-anywhere">
          <p
            dir="auto"
            class="text-left whitespace-pre-line text-default"
            v-text="row.message.text"
          />
          <a
            :href="`mailto:${encodeURIComponent(row.message.email)}`"
            class="link inline-block py-1"
          >
            {{ row.message.email }}
          </a>
        </div>
      </template>
      <template #order="{ row: { order, product, kind } }">
        <NuxtLink
          v-if="kind === 'new_review'"
          to="/admin/reviews?status=pending"
          class="link block py-1"
        >
          {{ $t('reviews.title') }}
        </NuxtLink>
        <NuxtLink v-if="order" :to="`/admin/orders/${order.id}`" class="link block py-1">
          {{ orderLabel(order) }}
        </NuxtLink>
        <NuxtLink v-if="product" :to="`/admin/products/${product.id}`" class="link block py-1">
          {{ product.name }}
        </NuxtLink>
      </template>
    </AdminTable>
    <AdminTodoForm ref="todoForm" />
  </AdminPage>
</template>
