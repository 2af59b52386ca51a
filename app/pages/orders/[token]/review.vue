<script setup lang="ts">
const { t } = useI18n()
const route = useRoute()

const token = encodeURIComponent(String(route.params.token))
const { data, error, refresh } = await useFetch(`/api/orders/${token}/reviews`)
const order = required(data, error)

usePageMeta(() => ({ title: t('reviewForm.write') }))
</script>

<template>
  <div class="page max-w-xl space-y-6 py-10">
    <div>
      <NuxtLink :to="`/orders/${token}`" class="link text-sm">
        {{ $t('order.title', { number: order.number }) }}
      </NuxtLink>
      <h1 class="title mt-1">{{ $t('reviewForm.write') }}</h1>
    </div>
    <div role="status">
      <p v-if="order.written" class="font-medium text-success">{{ $t('reviewForm.thanks') }}</p>
      <p v-else-if="!order.lines.length" class="text-muted">{{ $t('reviewForm.notYet') }}</p>
    </div>
    <section
      v-for="line in order.lines"
      :key="line.id"
      :aria-label="line.name"
      class="panel space-y-4"
    >
      <div class="flex items-center gap-3">
        <AppPicture :src="line.imageUrl" class="size-14 shrink-0 rounded-lg" />
        <h2 dir="auto" class="min-w-0 font-medium text-highlighted">{{ line.name }}</h2>
      </div>
      <ReviewForm :token :line-id="line.id" :after-save="refresh" />
    </section>
  </div>
</template>
