<script setup lang="ts">
// The shop's own, which its invoices print.
const values = defineModel<{ vatNumber?: string; taxNumber?: string }>({ required: true })
</script>

<template>
  <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
    <FormText v-model="values.vatNumber" name="vatNumber" :label="$t('order.vatNumber')" optional />
    <FormText v-model="values.taxNumber" name="taxNumber" :label="$t('setup.taxNumber')" optional />
  </div>
</template>
