<script setup lang="ts">
import type { HomeSectionOf } from '#shared/api'
import { categoryPath } from '#shared/catalog/products'

const { section } = defineProps<{ section: HomeSectionOf<'categories'>; isFirst: boolean }>()

// A few that were chosen fill their row.
const FULL_ROWS: Record<number, string> = {
  3: 'md:grid-cols-3',
  4: 'md:grid-cols-4',
  6: 'md:grid-cols-6',
  8: 'md:grid-cols-4',
}
const columns = computed(
  () => (section.areChosen && FULL_ROWS[section.categories.length]) || 'md:grid-cols-5',
)
</script>

<template>
  <section>
    <h2 dir="auto" class="heading mb-5">{{ section.title || $t('home.categories') }}</h2>
    <div class="card-grid" :class="columns">
      <a
        v-for="{ slug, name, imageUrl } in section.categories"
        :key="slug"
        :href="categoryPath(slug)"
        class="card"
        @click="followLink"
      >
        <AppPicture :src="imageUrl" sizes="(min-width: 768px) 25vw, 50vw" :eager="isFirst" />
        <p dir="auto" class="card-name">{{ name }}</p>
      </a>
    </div>
  </section>
</template>
