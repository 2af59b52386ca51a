<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'
import type { Product, Variant } from '#shared/api'

const { product, variant } = defineProps<{ product: Product; variant: Variant }>()
const { t } = useI18n()
const cart = useCartStore()
const add = useApi(cart.add)

const room = computed(
  () =>
    variant.maxQuantity - (cart.lines.find(line => line.variantId === variant.id)?.quantity ?? 0),
)
const quantity = ref(1)
watch([() => variant.id, room], () => (quantity.value = 1))

const obstacle = computed(() => {
  if (variant.price === null) return t('product.noPrice')
  if (!variant.available) return t('product.soldOut')
  return room.value <= 0 ? t('product.allInCart') : undefined
})

/** Once the button has scrolled away above, a bar takes its place. The margin counts all that is below as in view. */
const passed = ref(false)
useIntersectionObserver(
  useTemplateRef('controls'),
  entries => (passed.value = !entries.at(-1)!.isIntersecting),
  { rootMargin: '0px 0px 100000px 0px' },
)

function buy() {
  if (obstacle.value) return
  cart.drawerOpen = true
  add.run(product, variant, quantity.value)
}
</script>

<template>
  <div>
    <p
      v-if="variant.available"
      class="mb-3 flex items-center gap-2 text-sm before:size-2 before:rounded-full before:bg-current"
      :class="variant.maxQuantity <= 5 ? 'text-warning' : 'text-success'"
    >
      {{
        variant.maxQuantity <= 5
          ? $t('product.few', { count: variant.maxQuantity })
          : $t('product.inStock')
      }}
    </p>
    <div
      v-if="passed && !obstacle"
      data-testid="buy-bar"
      class="fixed inset-x-0 bottom-0 z-10 border-t border-default bg-default py-3"
    >
      <div class="page flex items-center gap-4 text-sm">
        <span class="min-w-0 flex-1 truncate font-medium text-highlighted">{{ product.name }}</span>
        <ProductPrice :price="variant.price" />
        <button type="button" class="button" @click="buy">{{ $t('product.add') }}</button>
      </div>
    </div>
    <div ref="controls" class="flex gap-3">
      <ProductQuantity
        v-if="!obstacle"
        v-model="quantity"
        :max="room"
        :label="$t('cart.quantity')"
        class="px-1"
      />
      <button
        type="button"
        class="button h-12 flex-1 text-base"
        :aria-disabled="Boolean(obstacle)"
        @click="buy"
      >
        {{ obstacle ?? $t('product.add') }}
      </button>
    </div>
  </div>
</template>
