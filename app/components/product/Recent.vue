<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'

const { current } = defineProps<{ current: number }>()
const { $api } = useNuxtApp()
const recent = useRecentStore()
onMounted(() => recent.add(current))

// Only this browser knows the list, so the server renders none of it. It is fetched when it nears the screen.
const { run, result } = useApi(
  async (ids: number[]) => (ids.length ? $api('/api/cards', { query: { ids: ids.join() } }) : []),
  { inline: true },
)
const { stop } = useIntersectionObserver(
  useTemplateRef('shelf'),
  entries => {
    if (!entries.at(-1)!.isIntersecting) return
    stop()
    run(recent.ids.filter(id => id !== current))
  },
  { rootMargin: '0px 0px 300px' },
)
</script>

<template>
  <div ref="shelf">
    <ProductShelf :title="$t('product.recent')" :products="result ?? []" />
  </div>
</template>
