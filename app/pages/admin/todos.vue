<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'team:read' })

const { t } = useI18n()
const { day } = useFormat()
const { user, can } = useAuth()
const store = useTeamTodosStore()
type Row = (typeof store.items)[number]

const form = useTemplateRef('form')
const tick = useApi((row: Row, completed: boolean) => store.save({ completed }, row.id))
const describe = ({ kind, text }: Row) =>
  kind ? t(`admin.todos.kinds.${kind}`, { subject: text }) : text

const columns: Column<Row>[] = [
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
const filters: Filter[] = [
  {
    name: 'state',
    label: t('todos.active'),
    choices: [
      { value: 'done', label: t('todos.completed') },
      { value: 'all', label: t('todos.all') },
    ],
  },
  {
    name: 'assignee',
    label: t('admin.todos.anyone'),
    choices: [{ value: user.value?.id ?? '', label: t('admin.todos.mine') }],
  },
]
const actions: RowAction<Row>[] = [
  {
    label: t('admin.todos.complete'),
    icon: 'i-lucide-check',
    permission: 'team:write',
    bulk: true,
    when: row => !row.completed,
    run: row => store.save({ completed: true }, row.id),
  },
  {
    label: t('admin.todos.reopen'),
    icon: 'i-lucide-undo-2',
    permission: 'team:write',
    when: row => row.completed,
    run: row => store.save({ completed: false }, row.id),
  },
  ...editAndDelete<Row>('team:write', row => form.value?.edit(row), store.remove),
]
</script>

<template>
  <AdminPage :title="$t('todos.team')">
    <template #actions>
      <UButton to="/todos" color="neutral" variant="outline" :label="$t('todos.title')" />
      <div v-can="'team:write'">
        <AppButton
          icon="i-lucide-plus"
          :label="$t('admin.todos.new')"
          :action="() => form?.edit()"
        />
      </div>
    </template>
    <AdminTable :store :columns :filters :actions :describe>
      <template #text="{ row }">
        <div class="flex items-center gap-2">
          <button
            type="button"
            role="checkbox"
            :aria-checked="row.completed"
            :aria-label="describe(row)"
            :disabled="!can('team:write')"
            class="icon-button size-8 text-muted"
            @click="tick.run(row, !row.completed)"
          >
            <Icon :name="row.completed ? 'i-lucide-circle-check' : 'i-lucide-circle'" />
          </button>
          <bdi
            :class="row.completed ? 'text-muted line-through' : 'text-highlighted'"
            class="wrap-anywhere"
          >
            {{ describe(row) }}
          </bdi>
        </div>
      </template>
      <template #order="{ row: { order, product } }">
        <NuxtLink v-if="order" :to="`/admin/orders/${order.id}`" class="link block py-1">
          #{{ order.number }}
        </NuxtLink>
        <NuxtLink v-if="product" :to="`/admin/products/${product.id}`" class="link block py-1">
          {{ product.name }}
        </NuxtLink>
      </template>
    </AdminTable>
    <AdminTeamTodoForm ref="form" />
  </AdminPage>
</template>
