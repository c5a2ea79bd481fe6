// Compares two versions of a module's declarations, member by member. Assignability would not do: it forgives the loss
// of an optional member, and refuses a union that has only gained one.
import ts from 'typescript';

const { TypeFlags, SymbolFlags, SignatureKind } = ts;
/** Which way a value passes: from the package, to it, or either, for a type that is only named. */
const [OUT, IN, EITHER] = [1, -1, 0];

/** Given pairs of files, lists what the second of each has lost or narrowed. Other packages' types are not read. */
export function narrowings(pairs) {
  const options = { strict: true, module: ts.ModuleKind.Preserve, lib: ['lib.es2022.d.ts'], types: [] };
  const program = ts.createProgram(pairs.flat(), options);
  const checker = program.getTypeChecker();
  const compared = new Map();

  const resolved = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const membersOf = (type) => (type.isUnion() ? type.types : [type]);
  const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
  const isObject = (type) => Boolean(type.flags & (TypeFlags.Object | TypeFlags.Intersection));
  const isBuiltIn = (type) =>
    checker.isTupleType(type) ||
    type.symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()) && node.name);
  const partsOf = (type) => (type.isIntersection() && type.types.every(isBuiltIn) ? type.types : [type]);
  const under = (name, faults) => faults.map((fault) => `${name} ${fault}`);

  function compare(old, now, way) {
    const key = `${old.id} ${now.id} ${way}`;
    if (!compared.has(key)) compared.set(key, []).set(key, old === now ? [] : compareAnew(old, now, way));
    return compared.get(key);
  }

  function compareAnew(old, now, way) {
    if (old.flags & (TypeFlags.Instantiable | TypeFlags.Any) && old.flags === now.flags) return [];
    if (old.isUnion() || now.isUnion()) return compareUnions(old, now, way);
    const lost = [`is no longer ${checker.typeToString(old)}`];
    if (!isObject(old) || !isObject(now)) {
      return (way === OUT ? old === now : checker.isTypeAssignableTo(old, now)) ? [] : lost;
    }
    if (partsOf(old).length > 1 || partsOf(now).length > 1) {
      const isMet = (demand) => partsOf(old).some((part) => compare(part, demand, way).length === 0);
      return partsOf(now).every(isMet) ? [] : lost;
    }
    if (!isBuiltIn(old)) return [...compareProperties(old, now, way), ...compareSignatures(old, now, way)];
    if (!isBuiltIn(now) || old.symbol !== now.symbol) return lost;
    const [olds, nows] = [old, now].map((type) => type.typeArguments ?? checker.getTypeArguments(type) ?? []);
    return olds.flatMap((argument, at) => (nows[at] ? compare(argument, nows[at], way) : lost));
  }

  function compareUnions(old, now, way) {
    const mayBeAbsent = (type) => membersOf(type).some(({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Null));
    if (way === OUT && mayBeAbsent(now) && !mayBeAbsent(old)) return ['may now be absent'];
    const kindOf = (type) =>
      type.getProperty('kind') ? checker.getTypeOfSymbol(type.getProperty('kind')).value : isObject(type);
    return membersOf(old).flatMap((member) => {
      const candidates = membersOf(now).filter((other) => kindOf(other) === kindOf(member));
      const faults = candidates.map((other) => compare(member, other, way));
      if (faults.some(({ length }) => length === 0)) return [];
      return faults.length === 1 ? faults[0] : [`is no longer ${checker.typeToString(member)}`];
    });
  }

  function compareProperties(old, now, way) {
    const added = now.getProperties().filter(({ name }) => !old.getProperty(name));
    const indexes = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const other = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      return under('[key]', other ? compare(type, other.type, way) : ['is gone']);
    });
    const properties = old.getProperties().flatMap((property) => {
      const other = now.getProperty(property.name);
      if (!other) return property.name.startsWith('#') ? [] : `${property.name} is gone`;
      return under(property.name, compare(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(other), way));
    });
    // Only the package makes a context, even for an extension that it has given out.
    const required =
      way === IN && !old.symbol?.name.endsWith('Context') ? added.filter((property) => !isOptional(property)) : [];
    return [...indexes, ...properties, ...required.map(({ name }) => `${name} is now required`)];
  }

  function compareSignatures(old, now, way) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((signature, at) => {
        const other = checker.getSignaturesOfType(now, kind)[at];
        if (!other || other.parameters.length < signature.parameters.length) return 'has lost a call or a parameter';
        if (way === OUT && other.minArgumentCount > signature.minArgumentCount) return 'needs more arguments';
        const parameters = signature.parameters.flatMap(({ name }, index) =>
          under(
            `(${name})`,
            compare(signature.getTypeParameterAtPosition(index), other.getTypeParameterAtPosition(index), -way),
          ),
        );
        return [...parameters, ...under('()', compare(signature.getReturnType(), other.getReturnType(), way))];
      }),
    );
  }

  return pairs.flatMap(([oldFile, nowFile]) =>
    exportsOf(oldFile).flatMap((symbol) => {
      const other = exportsOf(nowFile).find(({ name }) => name === symbol.name);
      if (!other) return `${symbol.name} is gone`;
      const [old, now] = [symbol, other].map(resolved);
      const [typeOf, way] =
        old.flags & SymbolFlags.Value ? [checker.getTypeOfSymbol, OUT] : [checker.getDeclaredTypeOfSymbol, EITHER];
      return under(symbol.name, compare(typeOf(old), typeOf(now), way));
    }),
  );
}
