<script setup lang="ts">
import type { Scope } from '#shared/scope'

// The products that a sale or a code is for.
const values = defineModel<Partial<Scope>>({ required: true })
</script>

<template>
  <AdminCatalogPicker
    v-model="values.categoryIds"
    kind="categories"
    name="categoryIds"
    :label="$t('admin.scope.categories')"
  />
  <AdminCatalogPicker
    v-model="values.productIds"
    kind="products"
    name="productIds"
    :label="$t('admin.scope.products')"
    :help="$t('admin.scope.help')"
  />
</template>
