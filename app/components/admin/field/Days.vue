<script setup lang="ts">
const values = defineModel<{ startsOn: string | null; endsOn: string | null }>({ required: true })
</script>

<template>
  <div class="grid grid-cols-2 gap-4">
    <FormField name="startsOn" :label="$t('admin.discounts.startsOn')" optional>
      <FormDay v-model="values.startsOn" />
    </FormField>
    <FormField name="endsOn" :label="$t('admin.discounts.endsOn')" optional>
      <FormDay v-model="values.endsOn" />
    </FormField>
  </div>
</template>
