<script setup lang="ts">
import { lineKeyOf } from '#shared/cart-lines'

const cart = useCartStore()
</script>

<template>
  <AppState :empty="!cart.lines.length">
    <AppFieldset>
      <ul class="divide-y divide-default">
        <CartLine v-for="line in cart.lines" :key="lineKeyOf(line)" :line />
      </ul>
    </AppFieldset>
    <template #empty><CartEmpty /></template>
  </AppState>
</template>
