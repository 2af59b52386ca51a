<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'

const { current } = defineProps<{ current: number }>()

const recent = useRecentStore()
onMounted(() => recent.add(current))

async function fetchOthers() {
  const ids = recent.ids.filter(id => id !== current)
  if (ids.length === 0) return []
  return $fetch('/api/cards', { query: { ids: ids.join() } })
}
const { run: load, result: products, error } = useApi(fetchOthers, { inline: true })

// Only this browser knows the list, so the server renders none of it. It is fetched when it
// nears the screen.
const container = useTemplateRef('container')
const observer = useIntersectionObserver(container, onIntersection, { rootMargin: '0px 0px 300px' })

function onIntersection(entries: IntersectionObserverEntry[]) {
  if (!entries.at(-1)!.isIntersecting) return
  observer.stop()
  load()
}
</script>

<template>
  <div ref="container">
    <section v-if="error || products?.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('product.recent') }}</h2>
      <AppState :error @retry="load"><ProductGrid :products="products ?? []" /></AppState>
    </section>
  </div>
</template>
