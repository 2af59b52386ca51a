<script setup lang="ts">
const cart = useCartStore()
</script>

<template>
  <AppState :empty="!cart.lines.length">
    <AppFieldset>
      <ul class="divide-y divide-default">
        <CartLine v-for="line in cart.lines" :key="line.variantId" :line />
      </ul>
    </AppFieldset>
    <template #empty><CartEmpty /></template>
  </AppState>
</template>
