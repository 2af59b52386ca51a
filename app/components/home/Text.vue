<script setup lang="ts">
import type { HomeSectionOf } from '#shared/api'

defineProps<{ section: HomeSectionOf<'text'>; isFirst: boolean }>()
</script>

<template>
  <section
    class="grid grid-cols-1 items-center gap-x-16 gap-y-6"
    :class="section.imageUrl ? 'md:grid-cols-2' : 'mx-auto max-w-2xl text-center'"
  >
    <img
      v-if="section.imageUrl"
      v-bind="
        imageAttributes(section.imageUrl, {
          sizes: '(min-width: 768px) 50vw, 100vw',
          eager: isFirst,
        })
      "
      alt=""
      class="aspect-4/3 w-full rounded-2xl bg-elevated object-cover"
      :class="{ 'md:order-last': !section.pictureFirst }"
    />
    <div class="space-y-4">
      <h2 v-if="section.title" dir="auto" class="title">{{ section.title }}</h2>
      <p v-if="section.text" dir="auto" class="leading-relaxed whitespace-pre-line">
        {{ section.text }}
      </p>
      <a v-if="section.link" :href="section.link" class="button" @click="followLink">
        {{ section.buttonLabel || $t('home.learnMore') }}
      </a>
    </div>
  </section>
</template>
