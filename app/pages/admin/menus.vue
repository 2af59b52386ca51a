<script setup lang="ts">
import { menusInput } from '#shared/schemas/storefront'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { stored, save } = await useStorefront()

const form = useForm(menusInput, {
  initial: () => stored.value.values,
  submit: save,
  leaveWarning: () => t('form.leave'),
})
const { values } = form
</script>

<template>
  <AdminPage :title="$t('admin.menus.title')" :intro="$t('admin.menus.intro')">
    <AppForm :form class="max-w-4xl">
      <AdminMenuEditor
        v-model="values.headerMenu"
        name="headerMenu"
        :title="$t('admin.menus.header')"
        :automatic="stored.automatic.headerMenu"
        :automatic-help="$t('admin.menus.automaticHeader')"
      />
      <AdminMenuEditor
        v-model="values.footerMenu"
        name="footerMenu"
        :title="$t('admin.menus.footer')"
        :automatic="stored.automatic.footerMenu"
        :automatic-help="$t('admin.menus.automaticFooter')"
      />
      <AdminSaveBar :form />
    </AppForm>
  </AdminPage>
</template>
