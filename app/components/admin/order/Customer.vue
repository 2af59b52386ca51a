<script setup lang="ts">
import * as z from 'zod'
import type { StaffOrder } from '#shared/api'
import { addressInput } from '#shared/schemas/checkout'
import { emailOrEmpty } from '#shared/schemas/common'

const { order } = defineProps<{ order: StaffOrder }>()
const orders = useOrdersStore()

// A sale over the counter has no address, and need not have an e-mail address.
const contactForm = z.object({ email: emailOrEmpty, address: addressInput.optional() })

const { values, edit, editor } = useRecordForm(contactForm, {
  initial: () => ({ email: order.email, address: order.address.line1 ? order.address : undefined }),
  submit: contact => orders.changeContact(order.id, { ...contact, version: order.version }),
})
</script>

<template>
  <AdminPanel :title="$t('admin.orders.customer')">
    <template #actions>
      <div v-can="'orders:write'">
        <AppButton
          color="neutral"
          variant="ghost"
          size="sm"
          icon="i-lucide-pencil"
          :label="$t('admin.edit')"
          :aria-label="$t('admin.desk.editContact')"
          :action="edit"
        />
      </div>
    </template>
    <a v-if="order.email" :href="`mailto:${order.email}`" class="link block">{{ order.email }}</a>
    <p v-else-if="!order.address.name" class="text-muted">{{ $t('admin.customers.nobody') }}</p>
    <OrderBuyer :order />
    <p v-for="field in order.addressProblems" :key="field" class="text-warning">
      {{ $t('admin.orders.checkAddress', { field: $t(`address.${field}`) }) }}
    </p>
    <p v-if="order.mailFailure" class="wrap-anywhere text-error">
      {{ $t('admin.orders.mailFailed', { reason: order.mailFailure }) }}
    </p>
    <NuxtLink
      v-if="order.customerId"
      :to="`/admin/customers/${order.customerId}`"
      class="link block"
    >
      {{ $t('admin.customers.see') }}
    </NuxtLink>
    <div v-if="order.userId" v-can="'users'">
      <NuxtLink :to="`/admin/users/${order.userId}`" class="link">
        {{ $t('account.title') }}
      </NuxtLink>
    </div>

    <AdminEditor
      :editor
      :title="$t('admin.desk.editContact')"
      :description="$t('admin.desk.contactHelp')"
    >
      <FormText v-model="values.email" name="email" type="email" :label="$t('auth.email')" />
      <FormAddress v-if="values.address" v-model="values.address" />
    </AdminEditor>
  </AdminPanel>
</template>
