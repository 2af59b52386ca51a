<script setup lang="ts">
import { useMounted } from '@vueuse/core'

// Links to the panels of a long page, which stay in reach as it scrolls.
const { sections } = defineProps<{ sections: { id: string; label: string }[] }>()
const { currentRoute } = useRouter()

// The server never sees the address's hash.
const isMounted = useMounted()

const links = computed(() =>
  sections.map(({ id, label }, index) => {
    const hash = isMounted.value ? currentRoute.value.hash : ''
    return { label, to: `#${id}`, active: hash ? hash === `#${id}` : index === 0 }
  }),
)
</script>

<template>
  <nav
    :aria-label="$t('admin.settings.sections')"
    class="sticky top-0 z-10 -mt-3 overflow-x-auto border-b border-default bg-default"
  >
    <UNavigationMenu as="div" :items="links" variant="link" :ui="{ item: 'min-w-max' }" />
  </nav>
</template>
