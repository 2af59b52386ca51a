<script setup lang="ts">
import { ROLES } from '#shared/permissions'
import { inviteInput, userInput } from '#shared/schemas/users'

definePageMeta({ layout: 'admin', permission: 'users' })

const { t } = useI18n()
const { money, date } = useFormat()
const store = useUsersStore()
type Row = (typeof store.items)[number]

const handedOut = ref<{ name: string; link: string }>()
const { values, row, edit, editor } = useRecordForm(
  inviteInput.extend({ version: userInput.shape.version }),
  {
    initial: (row?: Row) => row ?? { name: '', email: '', role: 'editor' as const },
    submit: async (data, row) =>
      row ? store.update(row.id, data) : (handedOut.value = await store.invite(data)),
  },
)

const roles = choices(ROLES, 'admin.roles')
const columns: Column<Row>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'role', label: t('admin.users.role'), sort: true },
  {
    key: 'createdAt',
    label: t('admin.users.joined'),
    sort: true,
    wide: true,
    render: row => date(row.createdAt),
  },
  { key: 'orders', label: t('admin.orders.title'), numeric: true, wide: true },
  {
    key: 'spend',
    label: t('admin.users.spend'),
    numeric: true,
    wide: true,
    render: row => money(row.spend),
  },
]
const filters: Filter[] = [
  { name: 'role', label: t('admin.users.anyRole'), choices: roles },
  {
    name: 'active',
    label: t('admin.anyStatus'),
    choices: [
      { value: '1', label: t('status.active') },
      { value: '0', label: t('status.inactive') },
    ],
  },
]
const actions: RowAction<Row>[] = [
  { label: t('admin.edit'), icon: 'i-lucide-pencil', run: edit },
  {
    label: t('admin.users.resetLink'),
    icon: 'i-lucide-key-round',
    when: row => row.active,
    run: async row => (handedOut.value = { ...row, ...(await store.resetLink(row.id)) }),
  },
  {
    label: t('admin.users.activate'),
    icon: 'i-lucide-user-check',
    bulk: true,
    when: row => !row.active,
    run: row => store.update(row.id, { active: true }),
  },
  {
    label: t('admin.users.deactivate'),
    icon: 'i-lucide-ban',
    bulk: true,
    when: row => row.active,
    confirm: t('admin.users.confirmDeactivate'),
    run: row => store.update(row.id, { active: false }),
  },
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    bulk: true,
    confirm: t('admin.users.confirmDelete'),
    run: row => store.remove(row.id),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.users.title')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.users.new')" :action="edit" />
    </template>
    <AdminPanel
      v-if="handedOut"
      :title="$t('admin.users.linkFor', { name: handedOut.name })"
      role="status"
    >
      <template #actions>
        <UButton
          color="neutral"
          variant="ghost"
          icon="i-lucide-x"
          :aria-label="$t('common.dismiss')"
          @click="void (handedOut = undefined)"
        />
      </template>
      <p class="text-sm text-muted">{{ $t('admin.users.linkHelp') }}</p>
      <AdminCopy :text="handedOut.link" :label="$t('admin.users.link')" />
    </AdminPanel>
    <AdminTable :store :columns :filters :actions :describe="row => row.name">
      <template #name="{ row: user }">
        <NuxtLink :to="`/admin/users/${user.id}`" class="block"><AdminUserCard :user /></NuxtLink>
      </template>
      <template #role="{ row: { role, active } }">
        {{ $t(`admin.roles.${role}`) }}
        <AppStatus v-if="!active" status="inactive" />
      </template>
    </AdminTable>
    <AdminEditor :editor :title="row?.name ?? $t('admin.users.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormText v-model="values.email" name="email" type="email" :label="$t('auth.email')" />
      <FormField
        name="role"
        :label="$t('admin.users.role')"
        :help="$t(`admin.roleHelp.${values.role}`)"
      >
        <FormSelect v-model="values.role" :items="roles" />
      </FormField>
    </AdminEditor>
  </AdminPage>
</template>
