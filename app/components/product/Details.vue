<script setup lang="ts">
import type { Detail } from '#shared/catalog/products'

defineProps<{ details: Detail[] }>()
</script>

<template>
  <table class="w-full table-fixed text-left text-sm wrap-anywhere">
    <caption class="mb-1 text-left font-medium text-highlighted">
      {{ $t('product.details') }}
    </caption>
    <tbody>
      <tr
        v-for="({ name, value }, index) in details"
        :key="index"
        class="border-t border-default align-top"
      >
        <th scope="row" class="w-2/5 py-2 pe-4 font-normal text-muted">
          <bdi>{{ name }}</bdi>
        </th>
        <td class="py-2">
          <bdi>{{ value }}</bdi>
        </td>
      </tr>
    </tbody>
  </table>
</template>
