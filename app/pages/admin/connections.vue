<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'connections' })

const [mailRequest, stripeRequest, storeRequest] = await Promise.all([
  useFetch('/api/admin/connections/mail'),
  useFetch('/api/admin/connections/stripe'),
  useFetch('/api/admin/connections/store'),
])
const mail = required(mailRequest.data, mailRequest.error)
const stripe = required(stripeRequest.data, stripeRequest.error)
const store = required(storeRequest.data, storeRequest.error)
const { current: counts } = storeToRefs(useCountsStore())
</script>

<template>
  <AdminPage :title="$t('admin.connections.title')" :intro="$t('admin.connections.intro')" narrow>
    <UAlert
      v-if="counts?.heldConnections.length"
      color="warning"
      variant="subtle"
      :description="$t('admin.connections.heldHelp')"
    />
    <AdminConnectionMail :status="mail" />
    <AdminConnectionStripe :status="stripe" />
    <AdminConnectionStore id="store" :status="store" @outdated="storeRequest.refresh()" />
  </AdminPage>
</template>
