<script setup lang="ts">
import type { CartLine } from '#shared/api'
import { productPath } from '#shared/catalog/products'

const { line } = defineProps<{ line: CartLine }>()

const cart = useCartStore()
const { money } = useFormat()

const setQuantity = useApi((quantity: number) => cart.setQuantity(line, quantity))
const remove = useApi(() => cart.remove(line))

/** A product that is no longer on sale has no slug, and no page. */
const link = computed(() => line.slug && `${productPath(line.slug)}?variant=${line.variantId}`)
const amount = computed(() => line.unitPrice * line.quantity)

const isAnswering = ref(false)
const canAnswer = computed(() => line.questions.length > 0 || line.problem === 'unanswered')
</script>

<template>
  <li class="flex gap-4 py-4">
    <AppPicture :src="line.imageUrl" class="size-20 shrink-0 rounded-lg" />
    <div class="min-w-0 flex-1 text-sm">
      <div class="flex justify-between gap-3">
        <div class="min-w-0">
          <NuxtLink v-if="link" :to="link" dir="auto" class="font-medium text-highlighted">
            {{ line.name }}
          </NuxtLink>
          <p v-else dir="auto" class="font-medium text-highlighted">{{ line.name }}</p>
          <p v-if="line.title" class="text-muted">{{ line.title }}</p>
          <OrderLineNotes :line />
        </div>
        <p v-if="!line.problem" class="font-medium text-highlighted tabular-nums">
          {{ money(amount) }}
        </p>
      </div>
      <p v-if="line.problem" class="mt-1 text-error">
        {{ $t(`cart.problem.${line.problem}`, { count: line.maxQuantity }) }}
      </p>
      <LazyQuestionInCart v-if="isAnswering" :line @close="isAnswering = false" />
      <button v-else-if="canAnswer" type="button" class="link py-1" @click="isAnswering = true">
        {{ $t('questions.change') }}
      </button>
      <div class="mt-2 flex items-center justify-between gap-3">
        <ProductQuantity
          v-if="line.maxQuantity"
          :model-value="line.quantity"
          :max="line.maxQuantity"
          :label="$t('cart.quantityOf', { name: line.name })"
          @update:model-value="setQuantity.run"
        />
        <button
          type="button"
          class="py-1 text-muted underline underline-offset-2 hover:text-highlighted"
          :aria-label="$t('cart.removeItem', { name: line.name })"
          @click="remove.run()"
        >
          {{ $t('common.remove') }}
        </button>
      </div>
    </div>
  </li>
</template>
