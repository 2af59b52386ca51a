<script setup lang="ts">
import type { Scope } from '#shared/catalog/scope'

// The products that a sale or a code is for.
const values = defineModel<Partial<Scope>>({ required: true })
</script>

<template>
  <AdminFieldCatalogPicker
    v-model="values.categoryIds"
    kind="categories"
    name="categoryIds"
    :label="$t('admin.scope.categories')"
  />
  <AdminFieldCatalogPicker
    v-model="values.productIds"
    kind="products"
    name="productIds"
    :label="$t('admin.scope.products')"
    :help="$t('admin.scope.help')"
  />
</template>
