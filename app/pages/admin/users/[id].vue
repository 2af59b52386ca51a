<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'users' })

const { money, date } = useFormat()
const { data, error } = await useFetch(
  `/api/admin/users/${encodeURIComponent(String(useRoute().params.id))}`,
)
const user = required(data, error)
</script>

<template>
  <AdminPage :title="user.name" :back="{ to: '/admin/users', label: $t('admin.users.title') }">
    <div class="panel flex flex-wrap items-center justify-between gap-6 text-sm">
      <AdminUserCard :user />
      <dl
        class="flex flex-wrap gap-x-10 gap-y-3 [&_dd]:font-medium [&_dd]:text-highlighted [&_dt]:text-muted"
      >
        <div>
          <dt>{{ $t('admin.users.role') }}</dt>
          <dd>
            {{ $t(`admin.roles.${user.role}`) }}
            <AppStatus v-if="!user.active" status="inactive" />
          </dd>
        </div>
        <div>
          <dt>{{ $t('admin.users.joined') }}</dt>
          <dd>{{ date(user.createdAt) }}</dd>
        </div>
        <div>
          <dt>{{ $t('admin.orders.title') }}</dt>
          <dd>{{ user.orders }}</dd>
        </div>
        <div>
          <dt>{{ $t('admin.users.spend') }}</dt>
          <dd>{{ money(user.spend) }}</dd>
        </div>
      </dl>
    </div>
    <AdminOrderTable :user="user.id" />
  </AdminPage>
</template>
