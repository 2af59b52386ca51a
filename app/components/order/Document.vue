<script setup lang="ts">
import type { GetResponse } from '#shared/api'

// An invoice or a credit note, as a sheet of paper: black on white in either theme.
const { document } = defineProps<{ document: GetResponse<'/api/orders/:token/documents/:id'> }>()

const FIGURES = ['quantity', 'unitPrice', 'discount', 'rates', 'net'] as const

const columns = computed(() => FIGURES.filter(column => document.lines.some(line => line[column])))
</script>

<template>
  <article :lang="document.language" class="sheet" :style="{ '--brand': document.brand.color }">
    <header>
      <div>
        <img
          v-if="document.brand.logoUrl"
          :src="document.brand.logoUrl"
          alt=""
          class="mb-4 h-14 max-w-56 object-contain object-left"
        />
        <p class="seller">{{ document.seller.name }}</p>
        <p class="quiet whitespace-pre-line" v-text="document.seller.address" />
        <p class="quiet">{{ document.seller.email }}</p>
        <p v-for="line in document.seller.taxNumbers" :key="line" class="quiet">{{ line }}</p>
      </div>
      <h1>{{ document.title }}</h1>
    </header>

    <div class="parties">
      <address class="not-italic">
        <p v-for="(line, index) in document.buyer" :key="index">
          <bdi>{{ line }}</bdi>
        </p>
      </address>
      <dl>
        <template v-for="{ label, value } in document.facts" :key="label">
          <dt class="quiet">{{ label }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
    </div>

    <div class="overflow-x-auto print:overflow-visible" tabindex="0">
      <table>
        <thead>
          <tr>
            <th>{{ document.headings.name }}</th>
            <th v-for="column in columns" :key="column">{{ document.headings[column] }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(line, index) in document.lines" :key="index">
            <td>
              <bdi>{{ line.name }}</bdi>
              <small class="quiet block">{{ line.sku }}</small>
            </td>
            <td v-for="column in columns" :key="column" :data-heading="document.headings[column]">
              {{ line[column] }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>

    <dl class="sums">
      <template v-for="({ label, value }, index) in document.sums" :key="index">
        <dt class="quiet">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
      <dt class="total">{{ document.total.label }}</dt>
      <dd class="total" data-testid="total">{{ document.total.value }}</dd>
      <template v-for="({ label, value }, index) in document.payments" :key="`payment ${index}`">
        <dt class="quiet">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <p v-if="document.note" dir="auto" class="whitespace-pre-line" v-text="document.note" />
  </article>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  gap: 2.25rem;
  max-width: 48rem;
  margin-inline: auto;
  padding: clamp(1rem, 6vw, 3.5rem);
  border-radius: 0.5rem;
  background: #fff;
  color: #1c1917;
  font-size: 0.875rem;
  font-variant-numeric: tabular-nums;
}
.quiet,
th {
  color: #57534e;
}

header,
.parties {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  justify-content: space-between;
  gap: 1.5rem;
}
.seller,
h1 {
  font-size: 1.375rem;
  font-weight: 600;
}
h1 {
  color: var(--brand);
}
dl {
  display: grid;
  grid-template-columns: auto auto;
  row-gap: 0.25rem;
}
dd {
  padding-inline-start: 2rem;
  text-align: end;
}

table {
  width: 100%;
}
tr,
.sums {
  break-inside: avoid;
}
th,
td {
  padding: 0.5rem 0 0.5rem 1rem;
  border-bottom: 1px solid #e7e5e4;
  text-align: end;
  vertical-align: baseline;
}
th {
  border-color: var(--brand);
  font-weight: 500;
}
td {
  white-space: nowrap;
}
:is(th, td):first-child {
  min-width: 8rem;
  padding-inline-start: 0;
  text-align: start;
  white-space: normal;
  overflow-wrap: anywhere;
}

.sums {
  align-self: end;
  margin-top: -1rem;
}
.total {
  margin-top: 0.25rem;
  padding-top: 0.5rem;
  border-top: 1px solid var(--brand);
  font-size: 1rem;
  font-weight: 600;
}

/* On a phone a row becomes a block, with each figure beside its heading. */
@media screen and (width < 40rem) {
  thead,
  td:empty {
    display: none;
  }
  tr {
    display: grid;
    padding-block: 0.5rem;
    border-bottom: 1px solid #e7e5e4;
  }
  td {
    padding: 0;
    border: 0;
  }
  td:first-child {
    font-weight: 500;
  }
  td[data-heading]::before {
    content: attr(data-heading);
    float: inline-start;
  }
}

/* No size is given, so that it fits A4 and Letter alike. */
@page {
  margin: 20mm;
}
@media print {
  .sheet {
    max-width: none;
    padding: 0;
    font-size: 10pt;
  }
}
</style>
