<script setup lang="ts">
import type { HomeSectionOf } from '#shared/api'

const { section, isFirst } = defineProps<{ section: HomeSectionOf<'banner'>; isFirst: boolean }>()

const { t } = useI18n()
const shop = useShopStore()

const heading = computed(() => (isFirst ? 'h1' : 'h2'))
const title = computed(() => section.title || shop.info.tagline || shop.info.name)
const buttonLabel = computed(() => section.buttonLabel || t('nav.browse'))
</script>

<template>
  <section :class="section.imageUrl ? 'banner-on-picture' : 'banner'">
    <img
      v-if="section.imageUrl"
      v-bind="imageAttributes(section.imageUrl, { sizes: '100vw', eager: isFirst })"
      alt=""
    />
    <div class="max-w-2xl min-w-0">
      <component :is="heading" dir="auto" class="banner-title">{{ title }}</component>
      <p v-if="section.text" dir="auto" class="mt-4 text-lg whitespace-pre-line">
        {{ section.text }}
      </p>
    </div>
    <a :href="section.link || '/products'" class="button" @click="followLink">{{ buttonLabel }}</a>
  </section>
</template>
