<script setup lang="ts">
// Beside a step that the buyer is told of, since staff must know whether that really happens.
const shop = useShopStore()
</script>

<template>
  <p v-if="shop.info.sendsMail" class="text-sm text-muted">{{ $t('admin.mail.buyerIsTold') }}</p>
  <p v-else class="text-sm text-warning">{{ $t('admin.mail.buyerIsNotTold') }}</p>
</template>
