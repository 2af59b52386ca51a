<script setup lang="ts">
const { pagination } = defineProps<{ pagination: Pagination }>()
const { page, totalPages, linkTo, next, previous } = pagination

const numbers = computed(() =>
  [...new Set([1, page.value - 1, page.value, page.value + 1, totalPages.value])].filter(
    number => number >= 1 && number <= totalPages.value,
  ),
)

watch(page, () => window.scrollTo({ top: 0 }))
</script>

<template>
  <nav
    v-if="totalPages > 1"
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
    <template v-for="(number, index) in numbers" :key="number">
      <span
        v-if="number > (numbers[index - 1] ?? 0) + 1"
        aria-hidden="true"
        class="px-1 text-muted"
      >
        …
      </span>
      <a
        :href="linkTo(number)"
        :aria-current="number === page ? 'page' : 'false'"
        :aria-label="$t('pager.page', { number })"
        class="icon-button text-sm aria-[current=page]:bg-inverted aria-[current=page]:text-inverted"
        @click="follow"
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
