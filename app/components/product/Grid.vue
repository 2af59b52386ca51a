<script setup lang="ts">
import type { Card } from '#shared/api'
import { productPath } from '#shared/catalog'
import { pictureAttrs } from '#shared/pictures'

// The cards are plain elements. With components for card, link, picture and price, a page took twice as long to render.
const { eager = 0, sizes = () => '(min-width: 768px) 25vw, 50vw' } = defineProps<{
  products: Card[]
  /** How many pictures are in view at once, and so are not loaded lazily. */
  eager?: number
  sizes?: (index: number) => string
}>()
const { money } = useFormat()
</script>

<template>
  <div class="card-grid">
    <a
      v-for="(
        { id, slug, name, imageUrl, price, compareAt, priceVaries, available }, index
      ) in products"
      :key="id"
      :href="productPath(slug)"
      class="card"
      @click="follow"
    >
      <span class="picture">
        <img v-if="imageUrl" v-bind="pictureAttrs(imageUrl, sizes(index), index < eager)" alt="" />
      </span>
      <p dir="auto" class="card-name">{{ name }}</p>
      <p v-if="price === null" class="text-muted">{{ $t('product.noPrice') }}</p>
      <p v-else>
        {{ priceVaries ? $t('product.from', { price: money(price) }) : money(price) }}
        <s v-if="compareAt" class="was">
          <span class="sr-only">{{ $t('product.was') }}</span>
          {{ money(compareAt) }}
        </s>
      </p>
      <span v-if="!available && price !== null" class="card-badge">
        {{ $t('product.soldOut') }}
      </span>
      <span v-else-if="compareAt" class="card-badge bg-primary text-inverted">
        {{ $t('product.sale') }}
      </span>
    </a>
  </div>
</template>
