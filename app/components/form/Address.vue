<script setup lang="ts">
import type * as z from 'zod'
import type { addressInput } from '#shared/schemas/checkout'

const { name = 'address', section = 'shipping' } = defineProps<{
  countries?: string[]
  /** The address's path in the form's values. */
  name?: string
  /** Which of the browser's addresses to autofill. */
  section?: 'shipping' | 'billing'
}>()
const address = defineModel<z.input<typeof addressInput>>({ required: true })
</script>

<template>
  <div class="space-y-4">
    <FormCountry v-model="address.country" :name :section :countries />
    <div class="grid gap-4 sm:grid-cols-2">
      <FormText
        v-model="address.name"
        :name="`${name}.name`"
        :label="$t('address.name')"
        :autocomplete="`${section} name`"
      />
      <FormText
        v-model="address.company"
        :name="`${name}.company`"
        :label="$t('address.company')"
        :autocomplete="`${section} organization`"
        optional
      />
    </div>
    <FormText
      v-model="address.line1"
      :name="`${name}.line1`"
      :label="$t('address.line1')"
      :autocomplete="`${section} address-line1`"
    />
    <FormText
      v-model="address.line2"
      :name="`${name}.line2`"
      :label="$t('address.line2')"
      :autocomplete="`${section} address-line2`"
      optional
    />
    <FormPlace v-model="address" :name :section />
    <FormText
      v-if="section === 'shipping'"
      v-model="address.phone"
      :name="`${name}.phone`"
      type="tel"
      :label="$t('address.phone')"
      autocomplete="shipping tel"
      optional
    />
  </div>
</template>
