<script setup lang="ts">
const PAGES = {
  taxes: '/admin/taxes',
  products: '/admin/products',
  inventory: '/admin/products',
  customers: '/admin/customers',
  orders: '/admin/orders',
  giftCards: '/admin/gift-cards',
  reviews: '/admin/reviews',
  redirects: '/admin/redirects',
}

const { job } = defineProps<{ job: ImportJob }>()

const kind = computed(() => job.outcome?.kind ?? 'products')

// Until the file has been checked, the number of rows is not known.
const isChecking = computed(() => job.total === 0)
</script>

<template>
  <AdminPanel :title="job.name" role="status" class="text-sm">
    <template v-if="job.state === 'running'">
      <p v-if="isChecking">{{ $t('admin.import.checking') }}</p>
      <p v-else>{{ $t('admin.import.progress', { done: job.done, total: job.total }) }}</p>
      <UProgress
        :model-value="isChecking ? null : job.done"
        :max="job.total || 1"
        :get-value-label="() => job.name"
      />
    </template>
    <p v-else-if="job.state === 'failed'" class="text-error">{{ job.error }}</p>
    <template v-else>
      <p>
        {{ $t('admin.import.done') }}
        <NuxtLink :to="PAGES[kind]" class="link">{{ $t(`admin.import.see.${kind}`) }}</NuxtLink>
      </p>
      <AdminImportCounts v-if="job.outcome" :counts="job.outcome" />
      <template v-if="job.outcome?.groups.length">
        <h3 class="font-medium text-highlighted">{{ $t('admin.import.notAlong') }}</h3>
        <AdminImportGroups :groups="job.outcome.groups" />
      </template>
    </template>
  </AdminPanel>
</template>
