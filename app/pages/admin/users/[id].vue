<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'users' })

const { t } = useI18n()
const { money, date } = useFormat()

const id = encodeURIComponent(String(useRoute().params.id))
const { data, error } = await useFetch(`/api/admin/users/${id}`)
const user = required(data, error)

const facts = computed(() => [
  { label: t('admin.users.role'), value: t(`admin.roles.${user.value.role}`) },
  { label: t('admin.users.joined'), value: date(user.value.createdAt) },
  { label: t('admin.orders.title'), value: user.value.orders },
  { label: t('admin.users.spend'), value: money(user.value.spend) },
])
</script>

<template>
  <AdminPage :title="user.name" :back="{ to: '/admin/users', label: $t('admin.users.title') }">
    <template v-if="!user.active" #actions><AppStatus status="inactive" /></template>
    <UCard
      variant="subtle"
      :ui="{ body: 'flex flex-wrap items-center justify-between gap-6 text-sm' }"
    >
      <AdminUserCard :user />
      <AdminFacts :facts />
    </UCard>
    <AdminOrderTable :fixed="{ user: user.id }" />
  </AdminPage>
</template>
