<script setup lang="ts">
import { pictureAt } from '#shared/catalog/pictures'

const shop = useShopStore()
</script>

<template>
  <img
    v-if="shop.info.logoUrl && shop.info.logoHasName"
    :src="pictureAt(shop.info.logoUrl, 480)"
    :alt="shop.info.name"
    class="max-h-10 max-w-full rounded-md bg-[light-dark(transparent,white)] object-contain px-1"
    :style="{ backgroundColor: shop.info.look?.logoBackground }"
  />
  <span v-else class="flex min-w-0 items-center gap-2.5 text-highlighted">
    <img
      v-if="shop.info.logoUrl"
      :src="pictureAt(shop.info.logoUrl, 480)"
      alt=""
      class="h-8 max-w-36 min-w-8 shrink-0 rounded-lg object-contain"
    />
    <svg
      v-else
      viewBox="0 0 32 32"
      aria-hidden="true"
      class="shop-mark size-8 shrink-0 rounded-lg bg-primary fill-current text-inverted"
    >
      <path d="M16 5l6 9h-3l5 8h-6.5v5h-3v-5H8l5-8h-3z" />
    </svg>
    <span dir="auto" class="shop-name">{{ shop.info.name }}</span>
  </span>
</template>
