<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { productPath } from '#shared/catalog/products'

definePageMeta({ layout: 'admin', permission: 'products:read', validate: hasIdParam })

const shop = useShopStore()
const id = Number(useRoute().params.id)

const { data, error } = await useFetch(`/api/admin/products/${id}`)
const product = required(data, error)

const isOnSale = computed(() => product.value.values.status === 'active')
const snippet = computed(() => buyButtonSnippet(shop.info.url, product.value.values.slug))

// Rendering a form of thousands of controls would hold up the shop, so the browser does that.
const MAX_ITEMS_ON_SERVER = 40
const { variants, images, tags, categoryIds } = product.value.values
const itemCount = variants.length + images.length + tags.length + categoryIds.length
const isMounted = useMounted()
const showsForm = computed(() => isMounted.value || itemCount <= MAX_ITEMS_ON_SERVER)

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
    <AdminProductForm v-if="showsForm" :product :after-save="showSaved" />
    <USkeleton v-else class="h-screen" />
    <AdminFold v-if="isOnSale" :title="$t('admin.buyButton.title')" :is-used="false">
      <p class="text-sm text-muted">{{ $t('admin.buyButton.help') }}</p>
      <AdminCopy :text="snippet" :label="$t('admin.buyButton.title')" />
    </AdminFold>
  </AdminPage>
</template>
