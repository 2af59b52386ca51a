<script setup lang="ts">
// An amount with the currency's sign in front. Its attributes go to the input.
defineOptions({ inheritAttrs: false })
const amount = defineModel<number | null>()

const NUMBER = /[\d\s.,]/g

const { money } = useFormat()
const sign = computed(() => money(0).replace(NUMBER, ''))
</script>

<template>
  <div class="relative text-sm">
    <span aria-hidden="true" class="pointer-events-none absolute start-2.5 top-2 text-muted">
      {{ sign }}
    </span>
    <FormDecimal
      v-model="amount"
      v-bind="$attrs"
      class="pe-1"
      :style="{ paddingInlineStart: `${0.9 + 0.6 * sign.length}rem` }"
    />
  </div>
</template>
