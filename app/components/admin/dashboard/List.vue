<script setup lang="ts">
export interface DashboardLink {
  to: string
  label: string
  /** Without one, the link shows an arrow. */
  figure?: string | number | null
}

defineProps<{ title: string; links: DashboardLink[] }>()
</script>

<template>
  <AdminPanel :title>
    <ul v-if="links.length" class="-m-2 text-sm">
      <li v-for="({ to, label, figure }, index) in links" :key="index">
        <NuxtLink
          :to
          class="flex items-center justify-between gap-3 rounded-md p-2 hover:bg-elevated"
        >
          <span class="truncate">{{ label }}</span>
          <Icon v-if="figure === undefined" name="i-lucide-arrow-right" class="shrink-0" />
          <b v-else class="font-medium text-highlighted tabular-nums">{{ figure }}</b>
        </NuxtLink>
      </li>
    </ul>
    <p v-else class="text-sm text-muted">{{ $t('admin.dashboard.none') }}</p>
  </AdminPanel>
</template>
