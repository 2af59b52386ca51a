<script setup lang="ts">
import { currencyDigits, fromDecimal, toDecimal } from '#shared/pricing/money'

// Edits an integer of minor units as the decimal that people write.
const props = defineProps<{
  /** How many decimals it has. By default it is money. */
  digits?: number
  /** By default the shop's. */
  currency?: string
}>()
const model = defineModel<number | null>()

const PERCENT_SIGN = /%\s*$/
const CURRENCY_SIGN = /\p{Sc}/u
const TRAILING_ZEROS = /\.?0+$/

const { id, name, ariaAttrs } = useFormField()
const { decimalMark } = useFormat()
const shop = useShopStore()
const digits = computed(() => props.digits ?? currencyDigits(props.currency ?? shop.info.currency))

/** Money keeps its zeros, and a rate does not: 10.000 would read as ten thousand in many places. */
function format(value?: number | null): string {
  if (typeof value !== 'number' || Number.isNaN(value)) return ''
  const decimal = toDecimal(value, digits.value)
  const shortest = props.digits ? decimal.replace(TRAILING_ZEROS, '') : decimal
  return shortest.replace('.', decimalMark())
}

/** Empty is null. Anything unreadable is NaN, which no schema accepts. */
function parse(input: string): number | null {
  if (!input.trim()) return null

  const typed = input.replace(props.digits ? PERCENT_SIGN : CURRENCY_SIGN, '')
  if (typed.startsWith('-')) return -fromDecimal(typed.slice(1), digits.value)
  return fromDecimal(typed, digits.value)
}

const text = ref(format(model.value))

function updateModel() {
  model.value = parse(text.value)
}
watch(text, updateModel, { flush: 'sync' })
// In another currency, the same text is another number of minor units.
watch(() => props.currency, updateModel)

watch(model, value => {
  // "1." stays as it is typed, and does not become "1.00".
  const isWhatWasTyped = Object.is(value ?? null, parse(text.value))
  if (!isWhatWasTyped) text.value = format(value)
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
