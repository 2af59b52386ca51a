<script setup lang="ts">
interface Day {
  day: string
  sales: number
  orders: number
}

// The drawing is 100 units high, and one unit wide for each day.
const HEIGHT = 100
const GRID_SHARES = [1, 0.5, 0]

const { current, previous, measure } = defineProps<{
  current: Day[]
  previous: Day[]
  measure: 'sales' | 'orders'
}>()
const { money, day: formatDay } = useFormat()

function formatValue(value: number): string {
  return measure === 'sales' ? money(value) : String(value)
}

/** The highest value, rounded up to a figure whose half is whole too. */
const axisMax = computed(() => {
  const values = [...current, ...previous].map(day => day[measure])
  const highest = Math.max(2, ...values)
  const magnitude = 10 ** Math.floor(Math.log10(highest))
  const step = Math.max(2, magnitude / 5)
  return Math.ceil(highest / step) * step
})

function heightOf(day: Day): number {
  return (HEIGHT * day[measure]) / axisMax.value
}

const axisLabels = computed(() => GRID_SHARES.map(share => formatValue(axisMax.value * share)))
const gridPath = computed(() =>
  GRID_SHARES.map(share => `M0 ${HEIGHT * share}H${current.length}`).join(''),
)
const bars = computed(() => current.map((day, x) => ({ x, height: heightOf(day) })))
const previousLine = computed(() => {
  const points = previous.map((day, x) => `${x + 0.5},${HEIGHT - heightOf(day)}`)
  return points.join(' ')
})

// The caption reads out the day under the pointer or the arrow keys, or else the last.
const pointedIndex = ref<number>()
const captionIndex = computed(() => Math.min(pointedIndex.value ?? Infinity, current.length - 1))
const captionDay = computed(() => current[captionIndex.value]!)
const captionDayBefore = computed(() => previous[captionIndex.value]!)

function moveBy(days: number) {
  pointedIndex.value = Math.max(0, captionIndex.value + days)
}
</script>

<template>
  <figure class="text-xs text-muted">
    <figcaption aria-live="polite" class="mb-4 flex flex-wrap gap-x-5 tabular-nums">
      <span class="flex items-center gap-2 before:size-2.5 before:rounded-xs before:bg-primary">
        {{ formatDay(captionDay.day) }}
        <b class="text-highlighted">{{ formatValue(captionDay[measure]) }}</b>
      </span>
      <span class="flex items-center gap-2 before:w-3 before:border-t-2 before:border-dashed">
        {{ formatDay(captionDayBefore.day) }}
        <b>{{ formatValue(captionDayBefore[measure]) }}</b>
      </span>
    </figcaption>
    <div class="grid grid-cols-[auto_1fr] gap-2">
      <div aria-hidden="true" class="-my-2 flex flex-col justify-between text-end tabular-nums">
        <span v-for="label in axisLabels" :key="label">{{ label }}</span>
      </div>
      <svg
        :viewBox="`0 0 ${current.length} ${HEIGHT}`"
        preserveAspectRatio="none"
        role="img"
        tabindex="0"
        :aria-label="$t('admin.dashboard.chart')"
        class="h-52 w-full **:[vector-effect:non-scaling-stroke]"
        @pointerleave="pointedIndex = undefined"
        @keydown.left="moveBy(-1)"
        @keydown.right="moveBy(1)"
      >
        <path :d="gridPath" class="stroke-(--ui-border)" />
        <g v-for="{ x, height } in bars" :key="x" @pointerenter="pointedIndex = x">
          <rect
            :x
            width="1"
            :height="HEIGHT"
            :class="x === pointedIndex ? 'fill-primary/10' : 'fill-transparent'"
          />
          <rect :x="x + 0.15" :y="HEIGHT - height" width="0.7" :height class="fill-primary" />
        </g>
        <polyline
          :points="previousLine"
          stroke-width="1.5"
          stroke-dasharray="4 3"
          class="pointer-events-none fill-none stroke-stone-400"
        />
      </svg>
      <div class="col-start-2 flex justify-between">
        <span>{{ formatDay(current[0]!.day) }}</span>
        <span>{{ formatDay(current.at(-1)!.day) }}</span>
      </div>
    </div>
  </figure>
</template>
