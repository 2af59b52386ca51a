<script setup lang="ts">
// In a layout, `useRoute()` lags behind until the next page has loaded.
const { currentRoute } = useRouter()

/** The catalogue's filters and sort, which a search keeps. Other pages have none. */
const catalogQuery = computed(() =>
  currentRoute.value.path === '/products' ? currentRoute.value.query : {},
)

function currentSearch(): string {
  return String(catalogQuery.value.q ?? '')
}

function search(text: string) {
  const query = { ...catalogQuery.value, q: text || undefined, page: undefined }
  // One search is one step in the history, however many letters it took.
  const replace = currentSearch() !== ''
  navigateTo({ path: '/products', query }, { replace })
}

const { model, submit } = useSearchInput(currentSearch, search)

// Whatever was typed while the page was still loading is searched for, not lost.
const id = useId()
const serverInput = import.meta.client ? document.querySelector<HTMLInputElement>(`#${id}`) : null
const typedEarly = serverInput?.value

onMounted(() => {
  if (typedEarly && typedEarly !== model.value) model.value = typedEarly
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
      class="control h-10 rounded-pill bg-elevated ps-10 ring-0"
    />
  </form>
</template>
