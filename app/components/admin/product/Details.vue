<script setup lang="ts">
import type { Detail } from '#shared/catalog/products'

const details = defineModel<Detail[]>({ default: () => [] })

function add() {
  details.value = [...details.value, { name: '', value: '' }]
}

function remove(index: number) {
  details.value = details.value.toSpliced(index, 1)
}
</script>

<template>
  <AdminFold :title="$t('admin.products.table')" :is-used="details.length > 0">
    <div v-for="(detail, index) in details" :key="index" class="flex items-start gap-2">
      <FormField :name="`details.${index}.name`" class="w-1/3">
        <input
          v-model="detail.name"
          dir="auto"
          class="control"
          :aria-label="$t('admin.products.detailName', { number: index + 1 })"
        />
      </FormField>
      <FormField :name="`details.${index}.value`" class="min-w-0 flex-1">
        <input
          v-model="detail.value"
          dir="auto"
          class="control"
          :aria-label="$t('admin.products.detailValue', { number: index + 1 })"
        />
      </FormField>
      <UButton
        color="neutral"
        variant="ghost"
        icon="i-lucide-trash-2"
        :aria-label="$t('cart.removeItem', { name: detail.name })"
        @click="remove(index)"
      />
    </div>
    <p v-if="!details.length" class="text-sm text-muted">{{ $t('admin.products.tableHelp') }}</p>
    <UButton
      color="neutral"
      variant="outline"
      icon="i-lucide-plus"
      :label="$t('admin.products.addDetail')"
      @click="add"
    />
  </AdminFold>
</template>
