<script setup lang="ts">
import { currencyDigits, fromDecimal, toDecimal } from '#shared/money'

/** Edits an integer of minor units as the decimal that people write. By default it is money. */
const props = defineProps<{ digits?: number }>()
const model = defineModel<number | null>()
const { id, name, ariaAttrs } = useFormField()
const shop = useShopStore()

const digits = computed(() => props.digits ?? currencyDigits(shop.info.currency))

/** Money keeps its zeros, and a rate does not: 10.000 would read as ten thousand in many places. */
function write(value?: number | null) {
  const text = typeof value === 'number' ? toDecimal(value, digits.value) : ''
  return props.digits ? text.replace(/\.?0+$/, '') : text
}

/** Empty is null. Anything unreadable is NaN, which no schema accepts. */
function read(typed: string) {
  if (!typed.trim()) return null
  return typed.startsWith('-')
    ? -fromDecimal(typed.slice(1), digits.value)
    : fromDecimal(typed, digits.value)
}

const text = ref(write(model.value))
watch(text, typed => (model.value = read(typed)), { flush: 'sync' })
watch(model, value => {
  if (!Object.is(value ?? null, read(text.value))) text.value = write(value)
})
</script>

<template>
  <input
    :id
    v-model="text"
    :name
    v-bind="ariaAttrs"
    :inputmode="digits ? 'decimal' : 'numeric'"
    autocomplete="off"
    class="control tabular-nums"
  />
</template>
