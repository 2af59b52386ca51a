const control = { slots: { root: 'w-full' }, defaultVariants: { size: 'lg' } } as const

export default defineAppConfig({
  ui: {
    input: control,
    textarea: control,
    button: {
      slots: { base: 'cursor-pointer' },
      // The default hover fades a button below the contrast that its label needs.
      compoundVariants: [
        { color: 'primary', variant: 'solid', class: 'hover:bg-primary/90 active:bg-primary/90' },
      ],
    },
  },
})
