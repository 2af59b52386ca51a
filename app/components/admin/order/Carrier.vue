<script setup lang="ts">
import { CARRIERS } from '#shared/orders/carriers'

const carrier = defineModel<string>()
const listId = useId()
</script>

<template>
  <div>
    <FormText
      v-model="carrier"
      name="carrier"
      :label="$t('admin.shipments.carrier')"
      :help="$t('admin.shipments.carrierHelp')"
      :list="listId"
      optional
    />
    <datalist :id="listId">
      <option v-for="name in CARRIERS" :key="name" :value="name" />
    </datalist>
  </div>
</template>
