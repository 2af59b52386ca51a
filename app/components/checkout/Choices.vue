<script setup lang="ts" generic="Value extends string | number">
defineProps<{ label: string; items: (Choice<Value> & { detail?: string; hint?: string })[] }>()
const model = defineModel<Value | null | undefined>({ required: true })
const name = useId()
</script>

<template>
  <div role="radiogroup" :aria-label="label" class="space-y-2">
    <label v-for="item in items" :key="item.value" class="radio-card">
      <input v-model="model" type="radio" :name :value="item.value" class="size-4 shrink-0" />
      <span class="min-w-0 flex-1">
        <span class="font-medium text-highlighted">{{ item.label }}</span>
        <span v-if="item.hint" class="block whitespace-pre-line text-muted" v-text="item.hint" />
      </span>
      <span class="tabular-nums">{{ item.detail }}</span>
    </label>
  </div>
</template>
