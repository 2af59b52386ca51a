<script setup lang="ts">
import { customerInput } from '#shared/schemas/customers'

definePageMeta({ layout: 'admin', permission: 'customers:read', validate: hasIdParam })

const { t } = useI18n()
const { can } = useAuth()
const { money } = useFormat()
const confirm = useConfirm()
const showSavedToast = useSavedToast()
const navigateIfStillHere = useNavigateIfStillHere()

const id = Number(useRoute().params.id)
const { data, error, refresh } = await useFetch(`/api/admin/customers/${id}`)
const customer = required(data, error)

const facts = computed(() => {
  const { orders, spend, userId } = customer.value
  return [
    { label: t('admin.orders.title'), value: orders },
    { label: t('admin.users.spend'), value: money(spend) },
    {
      label: t('admin.kind'),
      value: userId ? t('admin.customers.member') : t('admin.customers.guest'),
    },
  ]
})

const form = useForm(customerInput, {
  initial: () => ({ note: customer.value.note, version: customer.value.version }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch(`/api/admin/customers/${id}`, { method: 'PATCH', body })
    await refresh()
    showSavedToast()
  },
})
const { values } = form

async function erase() {
  const label = t('admin.customers.erase')
  const title = `${label}: ${customer.value.email}`
  if (!(await confirm(title, t('admin.customers.eraseHelp'), label))) return

  await $fetch(`/api/admin/customers/${id}`, { method: 'DELETE' })
  form.reset()
  await navigateIfStillHere('/admin/customers')
}
</script>

<template>
  <AdminPage
    :title="customer.name || customer.email"
    :back="{ to: '/admin/customers', label: $t('admin.customers.title') }"
  >
    <template v-if="can('users')" #actions>
      <AppButton
        color="error"
        variant="outline"
        icon="i-lucide-user-round-x"
        :label="$t('admin.customers.erase')"
        :action="erase"
      />
    </template>
    <UCard variant="subtle" :ui="{ body: 'grid grid-cols-1 gap-6 text-sm md:grid-cols-2' }">
      <div class="space-y-4">
        <a :href="`mailto:${customer.email}`" class="link block">{{ customer.email }}</a>
        <OrderAddress v-if="customer.address" :address="customer.address" />
        <p v-if="customer.address?.phone">{{ customer.address.phone }}</p>
        <AdminFacts :facts />
      </div>
      <AppForm v-if="can('orders:write')" :form :label="$t('admin.save')">
        <FormTextarea
          v-model="values.note"
          name="note"
          :label="$t('admin.note')"
          :help="$t('admin.orders.noteHelp')"
        />
      </AppForm>
      <p v-else dir="auto" class="whitespace-pre-line" v-text="customer.note" />
    </UCard>
    <AdminOrderTable :fixed="{ customer: String(id) }" />
  </AdminPage>
</template>
