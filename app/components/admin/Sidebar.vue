<script setup lang="ts">
import type { NavigationMenuItem } from '@nuxt/ui'

const { counts } = defineProps<{ counts?: AdminCounts }>()
const emit = defineEmits<{ search: [] }>()

const { t } = useI18n()
const { currentRoute } = useRouter()
const menu = useAdminMenu()

const countByPath = computed<Record<string, number | undefined>>(() => ({
  '/admin/orders': counts?.ordersToShip,
  '/admin/todos': counts?.openTodos,
}))

/** A link stays marked on the pages below it, such as one order's. */
function isActive(to: string): boolean {
  const { path } = currentRoute.value
  if (to === '/admin') return path === to
  return path === to || path.startsWith(`${to}/`)
}

function toMenuItem(link: AdminLink): NavigationMenuItem {
  const item = { ...link, active: isActive(link.to) }
  const count = countByPath.value[link.to]
  if (!count) return item
  // A screen reader hears the count after the name, not as a part of it.
  return { ...item, badge: count, 'aria-label': link.label, 'aria-description': String(count) }
}

const items = computed(() => menu.value.map(group => group.map(toMenuItem)))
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
  <!-- The menu names its own element "Main", in English, so the landmark is ours. -->
  <nav :aria-label="$t('nav.admin')" class="my-3 flex-1">
    <UNavigationMenu
      as="div"
      :items
      orientation="vertical"
      :ui="{ linkTrailing: 'pointer-events-none' }"
    />
  </nav>
  <UButton v-bind="viewShop" color="neutral" variant="ghost" class="text-muted" />
  <USeparator class="my-2" />
  <AdminUserMenu />
</template>
