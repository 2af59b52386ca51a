<script setup lang="ts">
import type { ProductValues, VariantValues } from '#shared/schemas/products'

// Gives all variants, or all of one colour or size, the same price, stock or picture.
const values = defineModel<ProductValues>({ required: true })
const emit = defineEmits<{ pickPicture: [title: string, variants: VariantValues[]] }>()

const FIELDS = ['price', 'compareAt', 'stock', 'weight', 'cost', 'imageUrl'] as const

const { t } = useI18n()
const { can } = useAuth()
const labels = useVariantLabels()
const options = useProductOptions(values)

const offeredFields = FIELDS.filter(name => name !== 'cost' || can('dashboard:read'))
const fieldChoices = offeredFields.map(name => ({ value: name, label: labels[name]! }))
const field = ref<(typeof FIELDS)[number]>('price')

/** With one option, a value is one variant, which has its own row. */
const groups = computed(() => {
  const all = { value: '', label: t('admin.variants.all'), has: (_: VariantValues) => true }
  if (options.value.length < 2) return [all]

  const byValue = options.value.flatMap((option, index) =>
    option.values.map(value => ({
      value: `${index} ${value}`,
      label: `${option.name}: ${value}`,
      has: (variant: VariantValues) => variant.options[index] === value,
    })),
  )
  return [all, ...byValue]
})
const groupKey = ref('')
const group = computed(() => groups.value.find(({ value }) => value === groupKey.value))

const amount = ref<number | null>(null)
watch(field, () => {
  amount.value = null
})

/** Only a compare-at price can be emptied for many, so that no slip takes a product off sale. */
const canApply = computed(() => {
  if (!group.value || Number.isNaN(amount.value)) return false
  return amount.value !== null || field.value === 'compareAt' || field.value === 'imageUrl'
})

function apply() {
  if (!canApply.value) return
  const variants = values.value.variants.filter(group.value!.has)

  const name = field.value
  if (name === 'imageUrl') emit('pickPicture', group.value!.label, variants)
  else for (const variant of variants) variant[name] = amount.value
}
</script>

<template>
  <div
    role="group"
    :aria-label="$t('admin.variants.setForMany')"
    class="flex flex-wrap items-center gap-2 text-sm"
  >
    <span class="text-muted max-sm:w-full">{{ $t('admin.variants.setForMany') }}</span>
    <FormSelect
      v-model="groupKey"
      :items="groups"
      :aria-label="$t('admin.variants.which')"
      class="w-36 sm:w-44"
    />
    <FormSelect
      v-model="field"
      :items="fieldChoices"
      :aria-label="$t('admin.activity.what')"
      class="w-34"
    />
    <div v-if="field !== 'imageUrl'" :key="field" class="w-28" @keydown.enter.prevent="apply">
      <FormWeight
        v-if="field === 'weight'"
        v-model="amount"
        :aria-label="$t('admin.variants.newValue')"
      />
      <FormDecimal
        v-else-if="field === 'stock'"
        v-model="amount"
        :digits="0"
        :aria-label="$t('admin.variants.newValue')"
      />
      <FormMoney v-else v-model="amount" :aria-label="$t('admin.variants.newValue')" />
    </div>
    <UButton
      color="neutral"
      variant="outline"
      size="lg"
      :disabled="!canApply"
      :label="field === 'imageUrl' ? $t('form.choose') : $t('checkout.apply')"
      @click="apply"
    />
  </div>
</template>
