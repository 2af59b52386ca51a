<script setup lang="ts">
import { productPath } from '#shared/catalog'

definePageMeta({ layout: 'admin', permission: 'products:read', validate: hasIdParam })

const shop = useShopStore()
const id = Number(useRoute().params.id)

const { data, error } = await useFetch(`/api/admin/products/${id}`)
const product = required(data, error)

const isOnSale = computed(() => product.value.values.status === 'active')
const snippet = computed(() => buyButtonSnippet(shop.info.url, product.value.values.slug))

function showSaved(saved: typeof data.value) {
  data.value = saved
}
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
        v-if="isOnSale"
        :to="productPath(product.values.slug)"
        color="neutral"
        variant="outline"
        icon="i-lucide-store"
        :label="$t('admin.viewInShop')"
      />
    </template>
    <AdminProductForm :product :after-save="showSaved" />
    <AdminPanel v-if="isOnSale" :title="$t('admin.buyButton.title')">
      <p class="text-sm text-muted">{{ $t('admin.buyButton.help') }}</p>
      <AdminCopy :text="snippet" :label="$t('admin.buyButton.title')" />
    </AdminPanel>
  </AdminPage>
</template>
