<script setup lang="ts">
import type { Rating } from '#shared/reviews'

const PAGE_SIZE = 10

const { slug } = defineProps<{ slug: string; rating: Rating }>()

const page = ref(1)
const { data, error, refresh } = await useFetch(
  `/api/products/${encodeURIComponent(slug)}/reviews`,
  {
    query: { page, pageSize: PAGE_SIZE },
  },
)
const pageCount = computed(() => Math.ceil((data.value?.total ?? 0) / PAGE_SIZE))

const section = useTemplateRef('section')

function turn(pages: 1 | -1) {
  page.value += pages
  section.value?.scrollIntoView()
}
</script>

<template>
  <section
    id="reviews"
    ref="section"
    class="mt-16 grid scroll-mt-32 grid-cols-1 gap-8 md:grid-cols-[1fr_2fr]"
  >
    <div class="space-y-3">
      <h2 class="heading">{{ $t('reviews.title') }}</h2>
      <p class="flex items-center gap-3">
        <ReviewStars :value="rating.average" class="text-2xl" />
        {{ $t('reviews.count', rating.count) }}
      </p>
      <p class="text-sm text-muted">{{ $t('reviews.checked') }}</p>
    </div>
    <AppState :error @retry="refresh">
      <div class="divide-y divide-default *:py-5 *:first:pt-0">
        <ReviewItem v-for="review in data?.items" :key="review.id" :review />
        <div v-if="pageCount > 1" data-repeatable class="flex items-center gap-3 text-sm">
          <UButton
            color="neutral"
            variant="outline"
            :disabled="page <= 1"
            :label="$t('pager.previous')"
            @click="turn(-1)"
          />
          {{ page }} / {{ pageCount }}
          <UButton
            color="neutral"
            variant="outline"
            :disabled="page >= pageCount"
            :label="$t('pager.next')"
            @click="turn(1)"
          />
        </div>
      </div>
    </AppState>
  </section>
</template>
