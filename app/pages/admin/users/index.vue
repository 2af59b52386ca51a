<script setup lang="ts">
import { ROLES } from '#shared/permissions'
import { inviteInput, userInput, type InviteInput } from '#shared/schemas/users'

definePageMeta({ layout: 'admin', permission: 'users' })

const NEW_USER: InviteInput = { name: '', email: '', role: 'editor' }

const { t } = useI18n()
const { money, date } = useFormat()

const { user: self } = useAuth()
const users = useUsersStore()
const pagination = usePagination()
await callOnce(useId(), () => users.load(pagination.query.value))
watch(pagination.query, query => users.load(query))
pagination.track(() => users.list)

/** The last invitation or reset link, which the server shows only once. */
const passwordLink = ref<{ name: string; link: string }>()

function dismissLink() {
  passwordLink.value = undefined
}

async function makeResetLink(user: UserRow) {
  const { link } = await users.resetLink(user.id)
  passwordLink.value = { name: user.name, link }
}

const userFormInput = inviteInput.extend({ version: userInput.shape.version })
const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(userFormInput, {
  initial: (user?: UserRow) => user ?? NEW_USER,
  rows: () => users.list?.items,
  async submit(data, user) {
    if (user) await users.update(user.id, data)
    else passwordLink.value = await users.invite(data)
  },
})

const columns: Column<UserRow>[] = [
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

const roleChoices = choices(ROLES, 'admin.roles')
const statusChoices = [
  { value: '1', label: t('status.active') },
  { value: '0', label: t('status.inactive') },
]
const filters: Filter[] = [
  { name: 'role', label: t('admin.users.anyRole'), choices: roleChoices },
  { name: 'active', label: t('admin.anyStatus'), choices: statusChoices },
]

const actions: RowAction<UserRow>[] = [
  { label: t('admin.edit'), icon: 'i-lucide-pencil', run: edit },
  {
    label: t('admin.users.resetLink'),
    icon: 'i-lucide-key-round',
    when: row => row.active,
    run: makeResetLink,
  },
  {
    label: t('admin.users.resetTwoFactor'),
    icon: 'i-lucide-shield-off',
    when: row => row.hasTwoFactor && row.id !== self.value?.id,
    confirm: t('admin.users.confirmResetTwoFactor'),
    run: row => users.resetTwoFactor(row.id),
  },
  {
    label: t('admin.users.activate'),
    icon: 'i-lucide-user-check',
    bulk: true,
    when: row => !row.active,
    run: row => users.update(row.id, { active: true }),
  },
  {
    label: t('admin.users.deactivate'),
    icon: 'i-lucide-ban',
    bulk: true,
    when: row => row.active,
    confirm: t('admin.users.confirmDeactivate'),
    run: row => users.update(row.id, { active: false }),
  },
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    bulk: true,
    confirm: t('admin.users.confirmDelete'),
    run: row => users.remove(row.id),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.users.title')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.users.new')" :action="edit" />
    </template>
    <AdminShownOnce
      v-if="passwordLink"
      :title="$t('admin.users.linkFor', { name: passwordLink.name })"
      :help="$t('admin.users.linkHelp')"
      :label="$t('admin.users.link')"
      :text="passwordLink.link"
      @dismiss="dismissLink"
    />
    <AdminTable
      :pagination
      :rows="users.list?.items"
      :pending="users.pending"
      :error="users.error"
      :columns
      :filters
      :actions
      :describe="row => row.name"
      @retry="users.reload"
    >
      <template #name="{ row }">
        <NuxtLink :to="`/admin/users/${row.id}`" class="block">
          <AdminUserCard :user="row" />
        </NuxtLink>
      </template>
      <template #role="{ row }">
        {{ $t(`admin.roles.${row.role}`) }}
        <AppStatus v-if="!row.active" status="inactive" />
        <span v-if="row.hasTwoFactor" class="block text-xs text-success">
          {{ $t('admin.users.hasTwoFactor') }}
        </span>
      </template>
    </AdminTable>
    <AdminUserSignInRules />
    <AdminEditor :editor :title="editedRow?.name ?? $t('admin.users.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormText v-model="values.email" name="email" type="email" :label="$t('auth.email')" />
      <FormField
        name="role"
        :label="$t('admin.users.role')"
        :help="$t(`admin.roleHelp.${values.role}`)"
      >
        <USelect v-model="values.role" :items="roleChoices" class="w-full" />
      </FormField>
    </AdminEditor>
  </AdminPage>
</template>
