<script setup lang="ts">
import { useMounted } from '@vueuse/core'

const { lines, confirmed } = storeToRefs(useCartStore())
const mounted = useMounted()
</script>

<template>
  <AppState :empty="!lines.length">
    <fieldset :disabled="!mounted" class="min-w-0">
      <ul class="divide-y divide-default">
        <CartLine v-for="line in lines" :key="line.variantId" :line />
      </ul>
    </fieldset>
    <template #empty>
      <Icon name="i-lucide-shopping-bag" class="mx-auto mb-3 size-10" />
      <p>{{ $t('cart.empty') }}</p>
      <NuxtLink
        v-if="confirmed.unpaidOrder"
        :to="`/orders/${confirmed.unpaidOrder.token}`"
        class="link mt-3 block"
      >
        {{ $t('cart.unpaid', { number: confirmed.unpaidOrder.number }) }}
      </NuxtLink>
      <NuxtLink to="/products" class="button mt-6">{{ $t('nav.browse') }}</NuxtLink>
    </template>
  </AppState>
</template>
