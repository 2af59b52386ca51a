<script setup lang="ts">
import type { TaxInput } from '#shared/schemas/taxes'
import { RATE_DIGITS } from '#shared/pricing/tax'

const values = defineModel<TaxInput>({ required: true })

const { t } = useI18n()
const countries = useCountries()

const classListId = useId()
const { data: classes } = useFetch('/api/admin/taxes/classes')

const shippingChoices = [
  { value: null, label: t('admin.taxes.shipping.asSet') },
  { value: true, label: t('admin.taxes.shipping.taxed') },
  { value: false, label: t('admin.taxes.shipping.untaxed') },
]
</script>

<template>
  <div class="grid grid-cols-2 gap-4">
    <FormText
      v-model="values.name"
      name="name"
      :label="$t('admin.name')"
      :help="$t('admin.taxes.nameHelp')"
    />
    <FormNumber
      v-model="values.rate"
      name="rate"
      :digits="RATE_DIGITS"
      :label="$t('admin.taxes.rate')"
    />
  </div>
  <FormText
    v-model="values.taxClass"
    name="taxClass"
    :label="$t('admin.taxes.class')"
    :help="$t('admin.taxes.classHelp')"
    :placeholder="$t('totals.standardClass')"
    :list="classListId"
    optional
  />
  <datalist :id="classListId">
    <option v-for="name in classes" :key="name" :value="name" />
  </datalist>

  <FormField name="country" :label="$t('address.country')">
    <AdminFieldSelectMenu
      v-model="values.country"
      :items="countries"
      :label="$t('address.country')"
    />
  </FormField>
  <FormText
    v-model="values.region"
    name="region"
    :label="$t('address.region')"
    :help="$t('admin.taxes.regionHelp')"
    optional
  />
  <AdminTaxPostalCodes v-model="values.postalCodes" />

  <FormNumber
    v-model="values.priority"
    name="priority"
    :digits="0"
    :label="$t('admin.taxes.priority')"
    :help="$t('admin.taxes.priorityHelp')"
  />
  <FormCheck
    v-model="values.compound"
    :label="$t('admin.taxes.compound')"
    :description="$t('admin.taxes.compoundHelp')"
  />
  <FormField name="shipping" :label="$t('totals.shipping')">
    <FormSelect v-model="values.shipping" :items="shippingChoices" />
  </FormField>
</template>
