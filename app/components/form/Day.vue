<script setup lang="ts">
const model = defineModel<string | null>()
const { id, name, ariaAttrs } = useFormField()
const day = computed({ get: () => model.value ?? '', set: value => (model.value = value || null) })
</script>

<template>
  <input :id v-model="day" :name v-bind="ariaAttrs" type="date" max="9999-12-31" class="control" />
</template>
