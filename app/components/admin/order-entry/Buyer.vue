<script setup lang="ts">
import type { NewOrderValues } from '#shared/schemas/order-entry'
import type { ListItem } from '#shared/api'

type CustomerRow = ListItem<'/api/admin/customers'>

const values = defineModel<NewOrderValues>({ required: true })

const { t } = useI18n()

const ways = [
  { value: 'deliver', label: t('admin.orderEntry.deliver') },
  { value: 'handOver', label: t('admin.orderEntry.handOver') },
]

// What was typed is kept while the goods are to be handed over, in case that is a slip.
let lastAddress = values.value.address!

const way = computed({
  get: () => (values.value.address ? 'deliver' : 'handOver'),
  set(chosen) {
    lastAddress = values.value.address ?? lastAddress
    values.value.address = chosen === 'deliver' ? lastAddress : null

    // At a stall, the buyer pays there and then.
    const isHandedOver = chosen === 'handOver'
    values.value.manualMethod = isHandedOver ? 'cash' : 'transfer'
    values.value.paid = isHandedOver
  },
})

async function findCustomers(q: string) {
  const list = await $fetch('/api/admin/customers', { query: { q } })
  return list.items
}

function describe({ name, email }: CustomerRow): string {
  return name ? `${name} · ${email}` : email
}

async function fillIn(picked: CustomerRow | null) {
  if (!picked) return
  const { email, name, address } = await $fetch(`/api/admin/customers/${picked.id}`)

  lastAddress = address ?? emptyAddress(lastAddress.country, name)
  Object.assign(values.value, { email, name })
  if (values.value.address) values.value.address = lastAddress
}
const { run: pick } = useApi(fillIn)
</script>

<template>
  <AdminPanel :title="$t('admin.orders.customer')">
    <UFormField :label="$t('admin.orderEntry.findCustomer')" :hint="$t('form.optional')">
      <AdminFieldPicker
        :model-value="null"
        :search="findCustomers"
        :describe
        :label="$t('admin.orderEntry.findCustomer')"
        @update:model-value="pick"
      />
    </UFormField>
    <FormText
      v-model="values.email"
      name="email"
      type="email"
      autocomplete="off"
      :label="$t('auth.email')"
      :help="$t('admin.orderEntry.emailHelp')"
      optional
    />
    <URadioGroup
      v-model="way"
      :items="ways"
      variant="table"
      orientation="horizontal"
      :aria-label="$t('totals.shipping')"
      :ui="{ item: 'flex-1' }"
    />
    <FormAddress v-if="values.address" v-model="values.address" />
    <FormText v-else v-model="values.name" name="name" :label="$t('address.name')" optional />
    <FormText
      v-model="values.vatNumber"
      name="vatNumber"
      autocomplete="off"
      :label="$t('order.vatNumber')"
      optional
    />
    <FormTextarea v-model="values.note" name="note" :label="$t('order.note')" optional />
  </AdminPanel>
</template>
