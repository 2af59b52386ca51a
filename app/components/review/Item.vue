<script setup lang="ts">
import type { Review } from '#shared/api'

defineProps<{ review: Review }>()
const { date } = useFormat()
</script>

<template>
  <article class="space-y-1.5 text-sm wrap-anywhere">
    <p class="flex flex-wrap items-baseline gap-x-2">
      <ReviewStars :value="review.rating" class="text-base" />
      <bdi class="font-medium text-highlighted">{{ review.title }}</bdi>
    </p>
    <p
      v-if="review.body"
      dir="auto"
      class="text-left whitespace-pre-line text-default"
      v-text="review.body"
    />
    <p class="text-muted">
      <bdi>{{ review.name || $t('reviews.anonymous') }}</bdi>
      · {{ date(review.createdAt) }}
      <span v-if="review.verified" class="text-success">· {{ $t('reviews.verified') }}</span>
    </p>
    <div v-if="review.reply" class="mt-3 border-s-2 border-default ps-4">
      <p class="font-medium text-highlighted">{{ $t('reviews.reply') }}</p>
      <p dir="auto" class="text-left whitespace-pre-line text-default" v-text="review.reply" />
    </div>
  </article>
</template>
