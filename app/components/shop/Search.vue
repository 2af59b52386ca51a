<script setup lang="ts">
const route = useRouter().currentRoute
const inCatalog = () => route.value.path === '/products'
const current = () => (inCatalog() ? String(route.value.query.q ?? '') : '')

// One search is one step in the history, however many letters it took.
const { model, submit } = useSearchInput(current, q =>
  navigateTo(
    {
      path: '/products',
      query: { ...(inCatalog() ? route.value.query : {}), q: q || undefined, page: undefined },
    },
    { replace: current() !== '' },
  ),
)

// Whatever was typed while the page was still loading is searched for, not lost.
const id = useId()
const early = import.meta.client
  ? document.querySelector<HTMLInputElement>(`#${id}`)?.value
  : undefined
onMounted(() => {
  if (early && early !== model.value) model.value = early
})
</script>

<template>
  <form role="search" action="/products" class="relative" @submit.prevent="submit">
    <Icon name="i-lucide-search" class="pointer-events-none absolute start-3.5 top-3 text-muted" />
    <input
      :id
      v-model="model"
      type="search"
      name="q"
      maxlength="200"
      autocomplete="off"
      :aria-label="$t('catalog.search')"
      :placeholder="$t('catalog.search')"
      class="control h-10 rounded-full bg-elevated ps-10 ring-0"
    />
  </form>
</template>
