<script setup lang="ts">
// Every page of the back office has two dozen of these, which a UNavigationMenu renders slowly.
const { link } = defineProps<{ link: AdminLink }>()

const router = useRouter()
const { current: counts } = storeToRefs(useCountsStore())

const path = computed(() => router.resolve(link.to).path)

/** A link stays marked on the pages below it, such as one order's. */
const isActive = computed(() => {
  const currentPath = router.currentRoute.value.path
  const isBelow = path.value !== '/admin' && currentPath.startsWith(`${path.value}/`)
  return currentPath === path.value || isBelow
})

const count = computed(() => {
  if (path.value === '/admin/orders') return counts.value?.ordersToShip
  if (path.value === '/admin/todos') return counts.value?.openTodos
  return undefined
})
</script>

<template>
  <NuxtLink
    :to="link.to"
    :aria-current="isActive ? 'page' : undefined"
    :aria-description="count || undefined"
    class="flex items-center gap-1.5 rounded-md px-2.5 py-1.5 text-sm font-medium focus-visible:-outline-offset-2 lg:py-1"
    :class="
      isActive
        ? 'bg-elevated text-primary'
        : 'text-muted hover:bg-elevated/50 hover:text-highlighted'
    "
  >
    <Icon :name="link.icon" class="size-5 shrink-0" :class="{ 'text-dimmed': !isActive }" />
    <span class="truncate">{{ link.label }}</span>
    <!-- A screen reader hears the count after the name, not as a part of it. -->
    <UBadge
      v-if="count"
      :label="count"
      color="neutral"
      variant="outline"
      size="sm"
      aria-hidden="true"
      class="ms-auto"
    />
  </NuxtLink>
</template>
