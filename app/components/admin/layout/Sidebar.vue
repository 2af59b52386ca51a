<script setup lang="ts">
import type { NavigationMenuItem } from '@nuxt/ui'

const emit = defineEmits<{ search: [] }>()

const { t } = useI18n()
const router = useRouter()
const { current: counts } = storeToRefs(useCountsStore())
const menu = useAdminMenu()

const countByPath = computed<Record<string, number | undefined>>(() => ({
  '/admin/orders': counts.value?.ordersToShip,
  '/admin/todos': counts.value?.openTodos,
}))

/** A link stays marked on the pages below it, such as one order's. */
function isActive(to: string): boolean {
  const { path } = router.currentRoute.value
  if (to === '/admin') return path === to
  return path === to || path.startsWith(`${to}/`)
}

function toMenuItem(link: AdminLink): NavigationMenuItem {
  const { path } = router.resolve(link.to)
  const item = { ...link, active: isActive(path) }
  const count = countByPath.value[path]
  if (!count) return item
  // A screen reader hears the count after the name, not as a part of it.
  return { ...item, badge: count, 'aria-label': link.label, 'aria-description': String(count) }
}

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
  <nav :aria-label="$t('nav.admin')" class="my-3 flex-1 space-y-2">
    <div v-for="({ label, links }, index) in menu" :key="index" role="group" :aria-label="label">
      <p v-if="label" aria-hidden="true" class="px-2.5 py-1 text-xs font-semibold text-highlighted">
        {{ label }}
      </p>
      <UNavigationMenu
        as="div"
        :items="links.map(toMenuItem)"
        orientation="vertical"
        :ui="{ linkTrailing: 'pointer-events-none', link: 'lg:py-1' }"
      />
    </div>
  </nav>
  <UButton v-bind="viewShop" color="neutral" variant="ghost" class="text-muted" />
  <USeparator class="my-2" />
  <AdminLayoutUserMenu />
</template>
