<script setup lang="ts">
const emit = defineEmits<{ search: [] }>()

const { t } = useI18n()
const menu = useAdminMenu()

const viewShop = computed(() => ({ to: '/', icon: 'i-lucide-store', label: t('admin.viewShop') }))

function openSearch() {
  emit('search')
}
</script>

<template>
  <AppButton color="neutral" variant="outline" icon="i-lucide-search" :action="openSearch">
    {{ $t('admin.search') }}
    <span class="ms-auto flex gap-0.5 max-lg:hidden">
      <UKbd value="meta" variant="subtle" />
      <UKbd value="K" variant="subtle" />
    </span>
  </AppButton>
  <nav :aria-label="$t('nav.admin')" class="my-3 flex-1 space-y-2">
    <div v-for="({ label, links }, index) in menu" :key="index" role="group" :aria-label="label">
      <p v-if="label" aria-hidden="true" class="px-2.5 py-1 text-xs font-semibold text-highlighted">
        {{ label }}
      </p>
      <ul>
        <li v-for="link in links" :key="link.to"><AdminLayoutSidebarLink :link /></li>
      </ul>
    </div>
  </nav>
  <UButton v-bind="viewShop" color="neutral" variant="ghost" class="text-muted" />
  <USeparator class="my-2" />
  <AdminLayoutUserMenu />
</template>
