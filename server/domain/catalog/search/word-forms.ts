// Other ways to write a word. Most of what these give is no word at all: the catalogue decides.

/** The endings of a plural and of its singular, in English, German, French and Spanish. */
const ENDINGS = [
  ['s', ''],
  ['es', ''],
  ['ies', 'y'],
  ['ves', 'f'],
  ['ves', 'fe'],
  ['men', 'man'],
  ['n', ''],
  ['en', ''],
  ['e', ''],
  ['er', ''],
  ['x', ''],
  ['aux', 'al'],
  ['ces', 'z'],
] as const

const SHORTEST_SINGULAR = 3

/** Too many short words end like a German plural: "wine" is none of "win". */
const GERMAN_ENDINGS = ['n', 'en', 'e', 'er']
const SHORTEST_GERMAN_SINGULAR = 4

const SPELT_OUT_UMLAUT = /([aou])e/g

function withEnding(word: string, oldEnding: string, newEnding: string): string[] {
  if (oldEnding === '' || !word.endsWith(oldEnding)) return []

  const changed = word.slice(0, -oldEnding.length) + newEnding
  const shortest = GERMAN_ENDINGS.includes(oldEnding) ? SHORTEST_GERMAN_SINGULAR : SHORTEST_SINGULAR
  return changed.length >= shortest ? [changed] : []
}

/** Its singulars, and the plurals that do not begin with it: "knife" gives "knives". */
export function singularsAndPlurals(word: string): string[] {
  return ENDINGS.flatMap(([plural, singular]) => [
    ...withEnding(word, plural, singular),
    ...withEnding(word, singular, plural),
  ])
}

/** "gruener" gives "gruner", as "Grüner" is indexed. In "feuerloescher", only one pair is an umlaut. */
export function withoutSpeltOutUmlauts(word: string): string[] {
  const pairs = [...word.matchAll(SPELT_OUT_UMLAUT)]
  if (pairs.length === 0) return []

  const withoutOne = pairs.map(({ index }) => word.slice(0, index + 1) + word.slice(index + 2))
  return [word.replace(SPELT_OUT_UMLAUT, '$1'), ...withoutOne]
}

/** Every way to cut a word in two. */
export function splitsOf(word: string): [string, string][] {
  const letters = [...word]
  const cuts = [...letters.keys()].slice(1)
  return cuts.map(cut => [letters.slice(0, cut).join(''), letters.slice(cut).join('')])
}

/** Whether a letter that is missing, added, wrong or swapped with the next turns one into the other. */
export function isOneSlipApart(a: string, b: string): boolean {
  if (a === b) return false

  let start = 0
  while (a[start] === b[start]) start++
  const restOfA = a.slice(start)
  const restOfB = b.slice(start)

  const isAdded = restOfA.slice(1) === restOfB
  const isMissing = restOfA === restOfB.slice(1)
  const isWrong = restOfA.slice(1) === restOfB.slice(1)
  const isSwapped = restOfA.charAt(1) + restOfA.charAt(0) + restOfA.slice(2) === restOfB
  return isAdded || isMissing || isWrong || isSwapped
}
