<script setup lang="ts">
import { productPath } from '#shared/catalog'

definePageMeta({
  layout: 'admin',
  permission: 'products:read',
  validate: ({ params }) => Number(params.id) > 0,
})

const shop = useShopStore()
const id = Number(useRoute().params.id)
const { data, error } = await useFetch(`/api/admin/products/${id}`)
const product = required(data, error)
</script>

<template>
  <AdminPage
    :title="product.values.name"
    :back="{ to: '/admin/products', label: $t('admin.products.title') }"
  >
    <template #actions>
      <UButton
        :to="`/admin/products/${id}/stock`"
        color="neutral"
        variant="outline"
        icon="i-lucide-history"
        :label="$t('admin.stock.title')"
      />
      <UButton
        v-if="product.values.status === 'active'"
        :to="productPath(product.values.slug)"
        color="neutral"
        variant="outline"
        icon="i-lucide-store"
        :label="$t('admin.viewInShop')"
      />
    </template>
    <AdminProductForm :product :on-saved="saved => (data = saved)" />
    <AdminPanel v-if="product.values.status === 'active'" :title="$t('admin.buyButton.title')">
      <p class="text-sm text-muted">{{ $t('admin.buyButton.help') }}</p>
      <AdminCopy
        :text="buyButtonSnippet(shop.info.url, product.values.slug)"
        :label="$t('admin.buyButton.title')"
      />
    </AdminPanel>
  </AdminPage>
</template>
