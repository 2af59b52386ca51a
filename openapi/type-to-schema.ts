import ts from 'typescript'
import type { Schema } from './schema'

// Describes what a value of a TypeScript type looks like once it has been written as JSON.

const NOT_IN_JSON = ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never

function membersOf(type: ts.Type) {
  return type.isUnion() ? type.types : [type]
}

function isLeftOut(type: ts.Type) {
  return (type.flags & NOT_IN_JSON) !== 0
}

/** A field's doc comment, on one line. */
export function commentOn(checker: ts.TypeChecker, field?: ts.Symbol): string | undefined {
  const comment = ts.displayPartsToString(field?.getDocumentationComment(checker))
  return comment.replaceAll('\n', ' ') || undefined
}

export function typeToSchema(checker: ts.TypeChecker, rootType: ts.Type): Schema {
  function ofObject(type: ts.Type): Schema {
    const valueType = type.getStringIndexType()
    if (valueType) return { type: 'object', additionalProperties: ofUnion(valueType) }

    const properties: Record<string, Schema> = {}
    const required: string[] = []
    for (const field of type.getProperties()) {
      const fieldType = checker.getTypeOfSymbol(field)
      const members = membersOf(fieldType)
      if (members.every(isLeftOut)) continue

      properties[field.name] = { ...ofUnion(fieldType), description: commentOn(checker, field) }
      if (!members.some(isLeftOut)) required.push(field.name)
    }
    return { type: 'object', properties, required }
  }

  function ofMember(type: ts.Type): Schema {
    if (type.flags & ts.TypeFlags.Any) throw new Error('An answer has a field of type any')
    if (type.flags & ts.TypeFlags.Unknown) return {}
    if (type.flags & ts.TypeFlags.Null) return { type: 'null' }
    if (type.flags & ts.TypeFlags.StringLike) return { type: 'string' }
    if (type.flags & ts.TypeFlags.NumberLike) return { type: 'number' }
    if (type.flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' }
    if (checker.isArrayLikeType(type))
      return { type: 'array', items: ofUnion(type.getNumberIndexType()!) }
    return ofObject(type)
  }

  /** Any type is a union, if only of one member. */
  function ofUnion(type: ts.Type): Schema {
    const members = membersOf(type).filter(member => !isLeftOut(member))
    const words = members.filter(member => member.isStringLiteral()).map(member => member.value)
    const schemas = members.filter(member => !member.isStringLiteral()).map(ofMember)
    if (words.length > 0) schemas.unshift({ type: 'string', enum: words })

    // TypeScript takes `boolean` for `true | false`, which gives the same schema twice.
    const distinct = [...new Map(schemas.map(schema => [JSON.stringify(schema), schema])).values()]
    if (distinct.length === 0) return {}
    if (distinct.length === 1) return distinct[0]!

    const nullLast = distinct.toSorted(
      (a, b) => Number(a.type === 'null') - Number(b.type === 'null'),
    )
    return { anyOf: nullLast }
  }

  return ofUnion(rootType)
}
