<script setup lang="ts">
const { pagination } = defineProps<{ pagination: Pagination }>()
const { page, totalPages, linkTo, next, previous } = pagination

/** The first and last pages, this one and its neighbours. */
const links = computed(() => {
  const wanted = new Set([1, page.value - 1, page.value, page.value + 1, totalPages.value])
  const numbers = [...wanted].filter(number => number >= 1 && number <= totalPages.value)
  return numbers.map(number => ({ number, followsGap: number > 1 && !wanted.has(number - 1) }))
})

watch(page, () => window.scrollTo({ top: 0 }))
</script>

<template>
  <nav
    v-if="totalPages > 1"
    data-repeatable
    :aria-label="$t('pager.label')"
    class="flex flex-wrap items-center justify-center"
  >
    <button
      type="button"
      class="icon-button disabled:opacity-30"
      :disabled="page <= 1"
      :aria-label="$t('pager.previous')"
      @click="previous"
    >
      ‹
    </button>
    <template v-for="{ number, followsGap } in links" :key="number">
      <span v-if="followsGap" aria-hidden="true" class="px-1 text-muted">…</span>
      <a
        :href="linkTo(number)"
        :aria-current="number === page ? 'page' : 'false'"
        :aria-label="$t('pager.page', { number })"
        class="icon-button text-sm aria-[current=page]:bg-inverted aria-[current=page]:text-inverted"
        @click="followLink"
      >
        {{ number }}
      </a>
    </template>
    <button
      type="button"
      class="icon-button disabled:opacity-30"
      :disabled="page >= totalPages"
      :aria-label="$t('pager.next')"
      @click="next"
    >
      ›
    </button>
  </nav>
</template>
