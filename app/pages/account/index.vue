<script setup lang="ts">
definePageMeta({ permission: 'account' })

const { t } = useI18n()
const { isStaff } = useAuth()
const shop = useShopStore()
const user = useUserStore()

const canVerifyEmail = computed(() => shop.info.sendsMail && !user.current?.emailVerified)

usePageMeta(() => ({ title: t('nav.myAccount') }))
</script>

<template>
  <div class="page max-w-6xl py-10">
    <div class="mb-8 flex flex-wrap items-center justify-between gap-4">
      <div class="min-w-0">
        <h1 dir="auto" class="title">{{ user.current?.name }}</h1>
        <p class="text-muted">{{ user.current?.email }}</p>
      </div>
      <div class="flex flex-wrap gap-2">
        <UButton
          v-if="isStaff"
          to="/admin"
          icon="i-lucide-layout-dashboard"
          :label="$t('nav.admin')"
        />
        <UButton
          to="/todos"
          color="neutral"
          variant="outline"
          icon="i-lucide-list-checks"
          :label="$t('todos.title')"
        />
        <UButton
          to="/account/security"
          color="neutral"
          variant="outline"
          icon="i-lucide-shield-check"
          :label="$t('account.security')"
        />
        <AppButton
          color="neutral"
          variant="outline"
          icon="i-lucide-log-out"
          :label="$t('auth.signOut')"
          :action="user.signOut"
        />
      </div>
    </div>

    <AccountVerification v-if="canVerifyEmail" />
    <div class="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <div class="space-y-6">
        <AccountOrders />
        <AccountAddress />
      </div>
      <div class="space-y-6">
        <AccountProfile />
        <AccountPreferences />
        <AccountPassword />
        <AccountData />
      </div>
    </div>
  </div>
</template>
