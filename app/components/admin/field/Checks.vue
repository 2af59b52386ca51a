<script setup lang="ts" generic="Value extends string">
// Checkboxes for a list of names that programs use, each with its meaning.
defineProps<{
  name: string
  label: string
  names: readonly Value[]
  describe: (name: Value) => string
}>()
const chosen = defineModel<Value[]>({ required: true })

function toggle(toggled: Value) {
  const others = chosen.value.filter(other => other !== toggled)
  chosen.value = chosen.value.includes(toggled) ? others : [...others, toggled]
}
</script>

<template>
  <fieldset>
    <legend class="mb-2 text-sm font-medium text-default">{{ label }}</legend>
    <div class="space-y-2">
      <FormCheck
        v-for="each in names"
        :key="each"
        :model-value="chosen.includes(each)"
        :label="each"
        :description="describe(each)"
        @update:model-value="toggle(each)"
      />
    </div>
    <FormField :name />
  </fieldset>
</template>
