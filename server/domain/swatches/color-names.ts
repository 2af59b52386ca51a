import { colord } from 'colord'
import { fold } from '#shared/texts/text'

/** As goods are dyed, which is softer than CSS's colours of these names. In the form of `fold`. */
const NAMES_BY_COLOR = {
  '#1a1a1a': 'black schwarz noir negro 黑色 黑 crna שחור jet onyx',
  '#ffffff': 'white weiss blanc blanco 白色 白 bela לבן snow',
  '#8d8d8d': 'grey gray grau gris 灰色 灰 siva אפור granite ash',
  '#3c3f42': 'charcoal anthracite anthrazit graphite gunmetal',
  '#77736f': 'smoke pewter titanium',
  '#64727f': 'slate steel',
  '#c4c6c9': 'silver silber argent argente plata plateado 银色 chrome platinum',
  '#cfa84a': 'gold dore oro dorado 金色 brass',
  '#b06d3c': 'copper kupfer cuivre cobre bronze',
  '#f3ead3': 'cream creme crema ivory ivoire ecru natural 米色',
  '#f1eee6': 'chalk bone pearl offwhite',
  '#dcc9a8': 'beige sand sable oat oatmeal nude champagne',
  '#b3aa9b': 'stone taupe',
  '#b5a578': 'khaki kaki caqui 卡其色',
  '#bf9560': 'camel tan honey oak',
  '#6b4630': 'brown braun marron brun 棕色 chocolate chocolat coffee walnut',
  '#9a5526': 'cognac caramel',
  '#bd6244': 'terracotta rust brick',
  '#c9252d': 'red rot rouge rojo 红色 红 crvena אדום scarlet crimson',
  '#6e1d30': 'burgundy bordeaux burdeos wine maroon oxblood',
  '#f0a3b9': 'pink rosa rose 粉色 粉红色 ורוד',
  '#e8c1b8': 'blush peach',
  '#d1268a': 'fuchsia fucsia magenta',
  '#f2796a': 'coral corail salmon',
  '#ee7d22': 'orange naranja 橙色',
  '#d68f1e': 'amber ochre mustard moutarde',
  '#f4d13d': 'yellow gelb jaune amarillo 黄色 黄 lemon',
  '#a5cf3a': 'lime',
  '#2f8a4c': 'green grun vert verde 绿色 绿 zelena ירוק emerald',
  '#6c6d38': 'olive oliv oliva moss army',
  '#2a4a37': 'forest hunter',
  '#a0b296': 'sage sauge salbei',
  '#aee0c8': 'mint menthe menta seaglass celeste',
  '#1e7a7c': 'teal petrol',
  '#3ec1c4': 'turquoise turkis turquesa aqua cyan',
  '#9ccbeb': 'sky ciel',
  '#2b62c4': 'blue blau bleu azul 蓝色 蓝 plava כחול cobalt',
  '#4f7395': 'denim chambray fjord',
  '#33406f': 'indigo',
  '#1c2946': 'navy marine marino midnight 藏青色',
  '#6d3f9e': 'purple violet violett lila morado 紫色 紫',
  '#bdaede': 'lavender lavande lilac mauve',
  '#62304f': 'plum prune aubergine',
}

const COLORS_BY_NAME = new Map(
  Object.entries(NAMES_BY_COLOR).flatMap(([color, names]) => {
    return names.split(' ').map(name => [name, color] as const)
  }),
)

const LIGHT_WORDS = ['light', 'pale', 'clair', 'claro']
const DARK_WORDS = ['dark', 'deep', 'fonce', 'oscuro']
/** "Navy blue" and "bleu marine" are both navy, since these say less than any word beside them. */
const GENERAL_WORDS = 'blue bleu azul green vert verde red rouge rojo grey gray gris brown'.split(
  ' ',
)

const BETWEEN_COLORS = /[/&+]| and /
const BETWEEN_WORDS = /[\s_-]+/

function findColor(name: string): string | undefined {
  const words = name.split(BETWEEN_WORDS)
  const known = words.filter(word => COLORS_BY_NAME.has(word))
  // In "Jet Black" and "Rose Gold" alike, the last word decides.
  const telling = known.findLast(word => !GENERAL_WORDS.includes(word)) ?? known.at(-1)
  if (!telling) return undefined

  const color = colord(COLORS_BY_NAME.get(telling)!)
  if (words.some(word => LIGHT_WORDS.includes(word))) return color.lighten(0.22).toHex()
  if (words.some(word => DARK_WORDS.includes(word))) return color.darken(0.15).toHex()
  return color.toHex()
}

/** One for "Dark Olive", two for "Navy/White", and none if any part is not a common name. */
export function colorsNamedBy(value: string): string[] {
  const colors = fold(value).split(BETWEEN_COLORS).map(findColor)
  return colors.every(color => color !== undefined) ? colors : []
}
