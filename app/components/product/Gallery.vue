<script setup lang="ts">
import type { Picture } from '#shared/catalog/products'

const { images, variantImageUrl } = defineProps<{
  images: Picture[]
  name: string
  variantImageUrl: string | null
}>()

/** The thumbnail that was clicked, until another variant is chosen. */
const clickedUrl = ref<string>()
watch([() => variantImageUrl, () => images[0]?.url, () => images.length], () => {
  clickedUrl.value = undefined
})

const url = computed(() => clickedUrl.value ?? variantImageUrl ?? images[0]?.url)
const alt = computed(() => images.find(image => image.url === url.value)?.alt)
</script>

<template>
  <div class="product-gallery min-w-0">
    <ProductZoom v-if="url" v-slot="{ zoomed }">
      <AppPicture
        :src="url"
        :alt="alt || name"
        :sizes="zoomed ? '1600px' : '(min-width: 768px) 55vw, 100vw'"
        eager
      />
    </ProductZoom>
    <AppPicture v-else class="rounded-2xl" />
    <div v-if="images.length > 1" class="-m-1 mt-2 flex gap-2 overflow-x-auto p-1">
      <button
        v-for="(image, index) in images"
        :key="image.url"
        type="button"
        :aria-label="$t('product.picture', { number: index + 1 })"
        :aria-pressed="image.url === url"
        class="w-20 shrink-0 rounded-lg ring-primary aria-pressed:ring-2"
        @click="clickedUrl = image.url"
      >
        <AppPicture :src="image.url" class="rounded-lg" />
      </button>
    </div>
  </div>
</template>
