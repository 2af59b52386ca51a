<script setup lang="ts">
import type { ProductValues } from '#shared/schemas/products'

// For the few products whose variants are not all taxed alike.
const variants = defineModel<ProductValues['variants']>({ required: true })

const { t } = useI18n()
const labels = { taxClass: t('admin.taxes.class') }

const ownClasses = computed(() => variants.value.flatMap(variant => variant.taxClass ?? []))
const classChoices = useTaxClassChoices(() => ownClasses.value)

const isShown = ref(ownClasses.value.length > 0)

function show() {
  isShown.value = true
}
</script>

<template>
  <AdminProductVariantTable v-if="isShown" v-slot="{ variant, labelOf }" :variants :labels>
    <td class="w-64">
      <select v-model="variant.taxClass" class="control" :aria-label="labelOf('taxClass')">
        <option :value="null">{{ $t('admin.variants.productsTaxClass') }}</option>
        <option v-for="{ value, label } in classChoices" :key="value" :value>{{ label }}</option>
      </select>
    </td>
  </AdminProductVariantTable>
  <UButton
    v-else-if="variants.length > 1"
    color="neutral"
    variant="outline"
    :label="$t('admin.variants.ownTaxClasses')"
    @click="show"
  />
</template>
