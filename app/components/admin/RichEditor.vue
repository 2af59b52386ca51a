<script setup lang="ts">
import StarterKit from '@tiptap/starter-kit'
import { EditorContent, useEditor } from '@tiptap/vue-3'

const { label, disabled = false } = defineProps<{ label: string; disabled?: boolean }>()
const html = defineModel<string>({ required: true })
const { t } = useI18n()

// The visual editor would drop what it cannot show, so such descriptions open as HTML.
const source = ref(/<(?:table|img|dl|sub|sup)\b/.test(html.value))

const editor = useEditor({
  content: html.value,
  editable: !disabled,
  extensions: [
    StarterKit.configure({
      heading: { levels: [2, 3, 4, 5, 6] },
      link: { openOnClick: false },
      trailingNode: false,
    }),
  ],
  editorProps: {
    attributes: {
      class: 'rich-text min-h-40 p-3 text-sm outline-none',
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': label,
      dir: 'auto',
    },
  },
  onUpdate: ({ editor }) => (html.value = editor.isEmpty ? '' : editor.getHTML()),
})
watch(
  () => disabled,
  () => editor.value?.setEditable(!disabled, false),
)
watch(
  html,
  value =>
    !editor.value?.isFocused && editor.value?.commands.setContent(value, { emitUpdate: false }),
)

const chain = () => editor.value!.chain().focus()

function link() {
  const href = window.prompt(t('admin.editor.linkTo'), editor.value?.getAttributes('link').href)
  if (href === null) return chain()
  return href ? chain().extendMarkRange('link').setLink({ href }) : chain().unsetLink()
}

const tools = [
  { name: 'bold', icon: 'i-lucide-bold', command: () => chain().toggleBold() },
  { name: 'italic', icon: 'i-lucide-italic', command: () => chain().toggleItalic() },
  { name: 'heading', icon: 'i-lucide-heading', command: () => chain().toggleHeading({ level: 2 }) },
  { name: 'bulletList', icon: 'i-lucide-list', command: () => chain().toggleBulletList() },
  {
    name: 'orderedList',
    icon: 'i-lucide-list-ordered',
    command: () => chain().toggleOrderedList(),
  },
  { name: 'link', icon: 'i-lucide-link', command: link },
]
const tool = 'icon-button size-8 rounded-md text-base disabled:opacity-40 aria-pressed:bg-accented'
</script>

<template>
  <div class="rounded-md border border-accented focus-within:border-primary">
    <div class="flex flex-wrap border-b border-default p-1">
      <button
        v-for="{ name, icon, command } in tools"
        :key="name"
        type="button"
        :class="tool"
        :disabled="source"
        :aria-label="$t(`admin.editor.${name}`)"
        :aria-pressed="editor?.isActive(name)"
        @click="command().run()"
      >
        <Icon :name="icon" />
      </button>
      <button
        type="button"
        :class="tool"
        class="ms-auto"
        :aria-label="$t('admin.editor.source')"
        :aria-pressed="source"
        @click="source = !source"
      >
        <Icon name="i-lucide-code" />
      </button>
    </div>
    <textarea
      v-if="source"
      v-model="html"
      :aria-label="label"
      class="block h-40 w-full p-3 font-mono text-xs outline-none"
    />
    <div v-show="!source" class="min-h-40"><EditorContent :editor /></div>
  </div>
</template>
