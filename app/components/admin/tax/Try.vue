<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { placeInput } from '#shared/schemas/checkout'

type Answer = GetResponse<'/api/admin/taxes/try'>

const { rates } = defineProps<{
  /** When they change, the answer is out of date. */
  rates?: unknown[]
}>()

const { t } = useI18n()
const { percent } = useFormat()
const countries = useCountries()
const shop = useShopStore()

const answer = ref<Answer>()

const form = useForm(placeInput, {
  initial: () => ({ country: shop.info.country, region: '', postalCode: '' }),
  async submit(query) {
    answer.value = await $fetch('/api/admin/taxes/try', { query })
  },
  resetOnSuccess: false,
})
const { values } = form

function forgetAnswer() {
  answer.value = undefined
}
watch([values, () => rates], forgetAnswer, { deep: 1 })

function describeRates(charged: Answer['classes'][number]['rates']): string {
  const parts = charged.map(({ name, rate, compound }) => {
    const text = `${name || t('totals.tax')} ${percent(rate)}`
    return compound ? `${text} (${t('admin.taxes.compound')})` : text
  })
  return parts.join(' + ') || t('admin.taxes.none')
}
</script>

<template>
  <AdminPanel :title="$t('admin.taxes.try')">
    <AppForm :form :label="$t('admin.taxes.show')">
      <div class="grid gap-4 sm:grid-cols-3">
        <FormField name="country" :label="$t('address.country')">
          <AdminFieldSelectMenu
            v-model="values.country"
            :items="countries"
            :label="$t('address.country')"
          />
        </FormField>
        <FormText v-model="values.region" name="region" :label="$t('address.region')" />
        <FormText v-model="values.postalCode" name="postalCode" :label="$t('address.postalCode')" />
      </div>
    </AppForm>
    <div role="status" class="text-sm">
      <p v-if="answer?.unknownField" class="text-warning">
        {{ $t('admin.taxes.refused', { field: $t(`address.${answer.unknownField}`) }) }}
      </p>
      <dl v-else-if="answer" class="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1">
        <template v-for="{ taxClass, rates: charged } in answer.classes" :key="taxClass">
          <dt class="text-muted">{{ taxClassLabel(taxClass, t) }}</dt>
          <dd class="text-highlighted">{{ describeRates(charged) }}</dd>
        </template>
      </dl>
    </div>
  </AdminPanel>
</template>
