<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'
import type { Product, Variant } from '#shared/api'

const { product, variant } = defineProps<{ product: Product; variant: Variant }>()

const { t } = useI18n()
const cart = useCartStore()
const addToCart = useApi(cart.add)

const addableUnits = computed(() => {
  const line = cart.lines.find(candidate => candidate.variantId === variant.id)
  return variant.maxQuantity - (line?.quantity ?? 0)
})

const quantity = ref(1)
watch([() => variant.id, addableUnits], () => {
  quantity.value = 1
})

/** Why nothing can be added, if that is so. */
const disabledReason = computed(() => {
  if (variant.price === null) return t('product.noPrice')
  if (!variant.available) return t('product.soldOut')
  if (addableUnits.value <= 0) return t('product.allInCart')
  return undefined
})

// Once the button has scrolled away above, a bar takes its place. The margin counts everything
// below the screen as in view.
const isScrolledPast = ref(false)
function onIntersection(entries: IntersectionObserverEntry[]) {
  isScrolledPast.value = !entries.at(-1)!.isIntersecting
}
const controls = useTemplateRef('controls')
useIntersectionObserver(controls, onIntersection, { rootMargin: '0px 0px 100000px 0px' })

function buy() {
  if (disabledReason.value) return
  cart.openDrawer()
  addToCart.run(product, variant, quantity.value)
}
</script>

<template>
  <div>
    <ProductAvailability v-if="variant.available" :product :variant />
    <div
      v-if="isScrolledPast && !disabledReason"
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
        v-if="!disabledReason"
        v-model="quantity"
        :max="addableUnits"
        :label="$t('cart.quantity')"
        class="px-1"
      />
      <button
        type="button"
        class="button h-12 flex-1 text-base"
        :aria-disabled="Boolean(disabledReason)"
        @click="buy"
      >
        {{ disabledReason ?? $t('product.add') }}
      </button>
    </div>
  </div>
</template>
