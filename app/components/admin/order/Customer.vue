<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

defineProps<{ order: StaffOrder }>()
</script>

<template>
  <AdminPanel :title="$t('admin.orders.customer')">
    <template #actions>
      <AdminOrderEditContact v-can="'orders:write'" :order />
    </template>
    <a v-if="order.email" :href="`mailto:${order.email}`" class="link block">{{ order.email }}</a>
    <p v-else-if="!order.address.name" class="text-muted">{{ $t('admin.customers.nobody') }}</p>
    <OrderBuyer :order />
    <p v-for="field in order.addressErrors" :key="field" class="text-warning">
      {{ $t('admin.orders.checkAddress', { field: $t(`address.${field}`) }) }}
    </p>
    <p v-if="order.mailError" class="wrap-anywhere text-error">
      {{ $t('admin.orders.mailFailed', { reason: order.mailError }) }}
    </p>
    <div v-if="order.customerId" v-can="'customers:read'">
      <NuxtLink :to="`/admin/customers/${order.customerId}`" class="link">
        {{ $t('admin.customers.see') }}
      </NuxtLink>
    </div>
    <div v-if="order.userId" v-can="'users'">
      <NuxtLink :to="`/admin/users/${order.userId}`" class="link">
        {{ $t('nav.myAccount') }}
      </NuxtLink>
    </div>
  </AdminPanel>
</template>
