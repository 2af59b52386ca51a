import { join } from 'node:path'
import ts from 'typescript'
import type { Schema } from './schema'
import { commentOn, typeToSchema } from './type-to-schema'

// Answers have no Zod schema. Their types are inferred from the handlers, so TypeScript is asked.

export interface RouteTypes {
  answer: Schema
  /** The doc comment of a field of the query or of the body. */
  commentOnInput: (part: 'query' | 'body', field: string) => string | undefined
}

export interface SourceTypes {
  ofRoute: (file: string) => RouteTypes
  /** For an exported object of functions: what each of them returns. */
  ofResults: (file: string, name: string) => Record<string, Schema>
}

/** From what Nuxt has generated for the server: its tsconfig, and types that lead to every route. */
function createProgram(buildDir: string) {
  const { config } = ts.readConfigFile(join(buildDir, 'tsconfig.server.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, buildDir)
  return ts.createProgram([join(buildDir, 'types/nitro.d.ts')], {
    ...options,
    baseUrl: buildDir,
    strict: true,
  })
}

export function readSourceTypes(buildDir: string): SourceTypes {
  const program = createProgram(buildDir)
  const checker = program.getTypeChecker()

  function ofRoute(file: string): RouteTypes {
    const defaultExport = program.getSourceFile(file)?.statements.find(ts.isExportAssignment)
    const call = defaultExport?.expression
    if (!call || !ts.isCallExpression(call)) throw new Error(`${file} must export defineRoute(…)`)

    // Those of `defineRoute<Who, Params, Query, Body, Reply>`.
    const signature = checker.getResolvedSignature(call)!
    const [, , query, body, reply] = checker.getTypeArgumentsForResolvedSignature(signature)!
    const inputs = { query, body }

    return {
      answer: typeToSchema(checker, reply!),
      commentOnInput: (part, field) => commentOn(checker, inputs[part]?.getProperty(field)),
    }
  }

  function ofResults(file: string, name: string) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
    const exported = checker.tryGetMemberInModuleExports(name, module)!
    const schemas: Record<string, Schema> = {}

    for (const member of checker.getTypeOfSymbol(exported).getProperties()) {
      const [signature] = checker.getTypeOfSymbol(member).getCallSignatures()
      schemas[member.name] = typeToSchema(checker, signature!.getReturnType())
    }
    return schemas
  }

  return { ofRoute, ofResults }
}
