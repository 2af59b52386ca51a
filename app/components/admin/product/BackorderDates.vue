<script setup lang="ts">
import type { VariantValues } from '#shared/schemas/products'

defineProps<{ variants: VariantValues[] }>()

const { t } = useI18n()
const labels = { backorderOn: t('admin.making.backorderOn') }
</script>

<template>
  <AdminPanel :title="$t('admin.import.fields.backorder')">
    <AdminProductVariantTable v-slot="{ variant, index, labelOf }" :variants :labels>
      <td class="w-48">
        <FormField v-if="variant.backorder" :name="`variants.${index}.backorderOn`">
          <FormDay v-model="variant.backorderOn" :aria-label="labelOf('backorderOn')" />
        </FormField>
      </td>
    </AdminProductVariantTable>
    <p class="text-sm text-muted">{{ $t('admin.making.backorderHelp') }}</p>
  </AdminPanel>
</template>
