<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'

const { current } = defineProps<{ current: number }>()

const recent = useRecentStore()
onMounted(() => recent.add(current))

const ids = computed(() => recent.ids.filter(id => id !== current).join())
const {
  data: products,
  error,
  execute,
} = useFetch('/api/cards', {
  query: { ids },
  immediate: false,
  watch: false,
})

// Only this browser knows the list, so the server renders none of it. It is fetched when it
// nears the screen.
const container = useTemplateRef('container')
const observer = useIntersectionObserver(container, onIntersection, { rootMargin: '0px 0px 300px' })

function onIntersection(entries: IntersectionObserverEntry[]) {
  if (!entries.at(-1)!.isIntersecting) return
  observer.stop()
  if (ids.value) execute()
}
</script>

<template>
  <div ref="container">
    <section v-if="error || products?.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('product.recent') }}</h2>
      <AppState :error @retry="execute"><ProductGrid :products="products ?? []" /></AppState>
    </section>
  </div>
</template>
