// Code that works, but is hard to read or is a known Nuxt mistake.
// A selector is CSS for the syntax tree: https://eslint.org/docs/latest/extend/selectors

const FETCHERS = '/^(useFetch|useAsyncData|\\$fetch|\\$api|api)$/'

const PACKED = [
  {
    selector:
      ':matches(ObjectExpression, ArrayExpression) > SpreadElement > .argument:matches(ObjectExpression, ArrayExpression)',
    message: 'Write the entries out, not a spread of a literal.',
  },
  {
    selector: 'SpreadElement > :matches(ConditionalExpression, LogicalExpression[operator="&&"])',
    message: 'Name the optional part, or add it in a statement of its own.',
  },
  {
    selector: ':not(ExpressionStatement, ForStatement, VOnExpression) > AssignmentExpression',
    message: 'A write is a statement of its own.',
  },
]

const RE_EXPORTS = [
  {
    selector: 'ExportAllDeclaration, ExportNamedDeclaration[source]',
    message: 'A re-export lets an import slip past a layer.',
  },
]

const MISSING_RETURN_TYPE = [
  {
    // These shape a route's answer, whose type reaches the page by inference.
    selector:
      'ExportNamedDeclaration > FunctionDeclaration:not([returnType], [id.name=/^(show|list|describe)[A-Z]/])',
    message: 'Say what an exported function returns.',
  },
  {
    selector:
      'ExportNamedDeclaration VariableDeclarator[parent.parent.type="ExportNamedDeclaration"] > ArrowFunctionExpression',
    message: 'Export a function declaration, with its return type.',
  },
]

const HIDDEN_IMPORTS = [
  {
    selector: 'ImportExpression[source.value=/^(#|\\.\\.)/]',
    message: 'The rows are checked on static imports only.',
  },
]

const NUXT_MISTAKES = [
  {
    selector:
      ':matches(FunctionDeclaration, VariableDeclarator)[id.name=/^use(Fetch|AsyncData)$/], ImportSpecifier[local.name="useFetch"]',
    message: "This would shadow Nuxt's own.",
  },
  {
    selector: `CallExpression[callee.name=${FETCHERS}][typeArguments], TSAsExpression > AwaitExpression > CallExpression[callee.name=${FETCHERS}]`,
    message: 'The route gives the type. A cast would hide a renamed field.',
  },
  {
    selector: 'VariableDeclarator[id.type="ObjectPattern"][init.callee.name=/^use\\w+Store$/]',
    message: 'Destructured state is not reactive. Use storeToRefs().',
  },
]

const TOP_LEVEL = ':matches(Program, ExportNamedDeclaration) > VariableDeclaration'
const SHARED_STATE = [
  {
    selector: `${TOP_LEVEL}[kind="let"], ${TOP_LEVEL} > VariableDeclarator[init.callee.name=/^(ref|shallowRef|reactive|shallowReactive)$/]`,
    message: 'On the server, every visitor would share this.',
  },
]

function restrict(files, ...lists) {
  return { files, rules: { 'no-restricted-syntax': ['error', ...lists.flat()] } }
}

const SOURCE = [...PACKED, ...RE_EXPORTS, ...MISSING_RETURN_TYPE]

// A later entry replaces an earlier one for the files that both match.
export const syntax = [
  restrict(['**/*.{ts,mjs,vue}'], PACKED),
  restrict(['{cli,db,openapi,server,shared,widget}/**/*.ts'], SOURCE),
  restrict(['db/schema/index.ts'], PACKED),
  restrict(['server/{domain,platform}/**/*.ts'], SOURCE, HIDDEN_IMPORTS),
  restrict(['app/**/*.vue'], SOURCE, NUXT_MISTAKES),
  restrict(['{app,composables,stores}/**/*.ts'], SOURCE, NUXT_MISTAKES, SHARED_STATE),
  {
    files: ['**/*.vue'],
    rules: {
      'vue/no-restricted-syntax': [
        'error',
        ...PACKED,
        {
          selector: 'ConditionalExpression > ConditionalExpression',
          message: 'No nested ternary.',
        },
      ],
    },
  },
]
