<script setup lang="ts">
import type { ListItem } from '#shared/api'
import { swatchInput, type SwatchInput } from '#shared/schemas/swatches'

definePageMeta({ layout: 'admin', permission: 'settings' })

type SwatchRow = ListItem<'/api/admin/swatches'>

const GREY = '#cccccc'

const { t } = useI18n()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/swatches', {
  query: pagination.query,
})
pagination.track(data)

function save(body: SwatchInput, row?: SwatchRow) {
  if (row?.ownId) return $fetch(`/api/admin/swatches/${row.ownId}`, { method: 'PUT', body })
  return $fetch('/api/admin/swatches', { method: 'POST', body })
}

function initial(row?: SwatchRow) {
  if (!row) return { optionName: '', value: '', color: GREY, imageUrl: null }
  return { ...row, color: row.color ?? GREY }
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(swatchInput, {
  initial,
  submit: save,
  rows: () => data.value?.items,
})
const isUploading = ref(false)

function sourceOf({ ownId, background }: SwatchRow): string {
  if (ownId) return t('admin.swatches.own')
  return background ? t('admin.swatches.automatic') : t('admin.swatches.none')
}

const columns: Column<SwatchRow>[] = [
  { key: 'value', label: t('admin.swatches.value') },
  { key: 'optionName', label: t('admin.swatches.option'), wide: true },
  { key: 'background', label: t('admin.activity.kinds.swatch'), render: sourceOf },
]

const actions: RowAction<SwatchRow>[] = [
  { label: t('admin.edit'), icon: 'i-lucide-pencil', run: edit },
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    when: row => row.ownId !== null,
    confirm: t('admin.forGood'),
    run: row => $fetch(`/api/admin/swatches/${row.ownId!}`, { method: 'DELETE' }),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.settings.look')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.swatches.new')" :action="edit" />
    </template>
    <AdminLookTabs />
    <p class="max-w-3xl text-sm text-muted">{{ $t('admin.swatches.intro') }}</p>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="row => row.value"
      @retry="refresh"
    >
      <template #value="{ row }">
        <button type="button" class="row-link flex items-center gap-3" @click="edit(row)">
          <span
            class="swatch size-6"
            :class="{ invisible: !row.background }"
            :style="{ background: row.background ?? undefined }"
          />
          <bdi>{{ row.value }}</bdi>
        </button>
      </template>
    </AdminTable>
    <AdminEditor
      :editor
      :title="editedRow?.value ?? $t('admin.swatches.new')"
      :waiting="isUploading"
    >
      <FormText
        v-model="values.optionName"
        name="optionName"
        :label="$t('admin.swatches.option')"
        :help="$t('admin.swatches.optionHelp')"
      />
      <FormText v-model="values.value" name="value" :label="$t('admin.swatches.value')" />
      <AdminFieldColor v-model="values.color" name="color" :label="$t('admin.swatches.color')" />
      <AdminFieldPicture
        v-model="values.imageUrl"
        :label="$t('admin.swatches.picture')"
        :remove-label="$t('admin.swatches.removePicture')"
        @busy="isUploading = $event"
      />
    </AdminEditor>
  </AdminPage>
</template>
