<script setup lang="ts">
import { STANDARD_CLASS } from '#shared/pricing/tax'
import type { NewOrderValues } from '#shared/schemas/order-entry'

const lines = defineModel<NonNullable<NewOrderValues['customLines']>>({ required: true })

const keyOf = useItemKeys()
const taxClasses = useTaxClassChoices(() => [])

function add() {
  lines.value.push({
    name: '',
    unitPrice: 0,
    quantity: 1,
    taxClass: STANDARD_CLASS,
    needsShipping: false,
  })
}

function remove(index: number) {
  lines.value.splice(index, 1)
}
</script>

<template>
  <div
    v-for="(line, index) in lines"
    :key="keyOf(line)"
    class="space-y-2 border-b border-default pb-4"
  >
    <div class="flex items-end gap-2">
      <FormText
        v-model="line.name"
        :name="`customLines.${index}.name`"
        :label="$t('admin.orderEntry.customName')"
        class="flex-1"
      />
      <UButton
        color="neutral"
        variant="ghost"
        icon="i-lucide-trash-2"
        :aria-label="$t('cart.removeItem', { name: line.name })"
        @click="remove(index)"
      />
    </div>
    <div class="grid grid-cols-2 gap-2 sm:grid-cols-3">
      <FormNumber
        v-model="line.unitPrice"
        :name="`customLines.${index}.unitPrice`"
        :label="$t('catalog.price')"
      />
      <FormNumber
        v-model="line.quantity"
        :name="`customLines.${index}.quantity`"
        :digits="0"
        :label="$t('cart.quantity')"
      />
      <FormField :name="`customLines.${index}.taxClass`" :label="$t('admin.orderEntry.taxClass')">
        <FormSelect v-model="line.taxClass" :items="taxClasses" />
      </FormField>
    </div>
    <FormCheck v-model="line.needsShipping" :label="$t('admin.products.needsShipping')" />
  </div>
  <UButton
    color="neutral"
    variant="ghost"
    icon="i-lucide-plus"
    :label="$t('admin.orderEntry.addCustom')"
    @click="add"
  />
</template>
