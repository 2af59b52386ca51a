<script setup lang="ts">
import { productPath } from '#shared/catalog/products'
import { redirectInput, type RedirectInput } from '#shared/schemas/redirects'
import type { ListItem, ProductRow } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'settings' })

type RedirectRow = ListItem<'/api/admin/redirects'>

const { t } = useI18n()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/redirects', {
  query: pagination.query,
})
pagination.track(data)

function save(body: RedirectInput, redirect?: Partial<RedirectRow>) {
  if (redirect?.id) return $fetch(`/api/admin/redirects/${redirect.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/redirects', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/redirects/${id}`, { method: 'DELETE' })
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(redirectInput, {
  initial: (redirect?: Partial<RedirectRow>) => ({
    version: redirect?.version,
    from: redirect?.from ?? '',
    to: redirect?.to ?? '',
  }),
  submit: save,
  rows: (): Partial<RedirectRow>[] | undefined => data.value?.items,
})

const { data: missing } = await useFetch('/api/admin/missing-paths')

async function dismissMissing(id: number) {
  await $fetch(`/api/admin/missing-paths/${id}`, { method: 'DELETE' })
  await refreshNuxtData()
}

const columns: Column<RedirectRow>[] = [
  { key: 'from', label: t('admin.redirects.from'), sort: true },
  { key: 'to', label: t('admin.redirects.to'), sort: true },
]
const actions = editAndDelete<RedirectRow>('settings', edit, remove)

async function findProducts(q: string) {
  const list = await $fetch('/api/admin/products', { query: { q, status: 'active' } })
  return list.items
}

function leadTo(product: ProductRow | null) {
  if (product) values.value.to = productPath(product.slug)
}
</script>

<template>
  <AdminPage :title="$t('admin.redirects.title')" :intro="$t('admin.redirects.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.redirects.new')" :action="edit" />
    </template>

    <div class="grid grid-cols-1 items-start gap-4 xl:grid-cols-[3fr_2fr]">
      <AdminTable
        :pagination
        :rows="data?.items"
        :pending
        :error
        :columns
        :actions
        :describe="row => row.from"
        @retry="refresh"
      >
        <template #from="{ row }">
          <span class="wrap-anywhere">{{ row.from }}</span>
          <p v-if="row.isIdle" class="text-xs">{{ $t('admin.redirects.idle') }}</p>
        </template>
        <template #to="{ row }">
          <span class="wrap-anywhere">{{ row.to }}</span>
          <p v-if="row.leadsNowhere" class="text-xs text-warning">
            {{ $t('admin.redirects.nowhere') }}
          </p>
        </template>
      </AdminTable>

      <AdminPanel :title="$t('admin.redirects.missing')" class="text-sm">
        <p v-if="!missing?.length" class="text-muted">{{ $t('admin.dashboard.none') }}</p>
        <ul v-else class="space-y-2">
          <li v-for="{ id, path, hits } in missing" :key="id" class="flex items-center gap-2">
            <p class="min-w-0 flex-1 wrap-anywhere">
              {{ path }}
              <span class="block text-xs text-muted">
                {{ $t('admin.redirects.hits', { count: hits }) }}
              </span>
            </p>
            <AppButton
              color="neutral"
              variant="outline"
              size="sm"
              :label="$t('admin.redirects.redirect')"
              :aria-label="`${$t('admin.redirects.redirect')} ${path}`"
              :action="() => edit({ from: path, to: '/products' })"
            />
            <AppButton
              color="neutral"
              variant="ghost"
              size="sm"
              icon="i-lucide-x"
              :aria-label="`${$t('common.dismiss')} ${path}`"
              :action="() => dismissMissing(id)"
            />
          </li>
        </ul>
      </AdminPanel>
    </div>

    <AdminEditor :editor :title="editedRow?.id ? $t('admin.edit') : $t('admin.redirects.new')">
      <FormText
        v-model="values.from"
        name="from"
        :label="$t('admin.redirects.from')"
        placeholder="/about-us.html"
      />
      <FormText
        v-model="values.to"
        name="to"
        :label="$t('admin.redirects.to')"
        placeholder="/pages/about"
      />
      <UFormField :label="$t('admin.redirects.toProduct')">
        <AdminFieldPicker
          :model-value="null"
          :search="findProducts"
          :describe="product => product.name"
          :label="$t('admin.redirects.toProduct')"
          @update:model-value="leadTo"
        />
      </UFormField>
    </AdminEditor>
  </AdminPage>
</template>
