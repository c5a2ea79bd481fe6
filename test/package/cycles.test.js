import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { REPOSITORY } from '../support/adapters/project.js';

/** Imports of types and lazy imports count too: they tangle a design as much as any. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(path.join(REPOSITORY, file), 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.join(file, '..', fileName.replace(/\.js$/, '.ts')));
}

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '));
    else if (!done.has(file)) {
      for (const imported of new Set(graph.get(file))) visit(imported, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('a cycle is found, and a diamond is not one', (t) => {
  const graph = new Map(Object.entries({ a: ['b', 'c'], b: ['d'], c: ['d', 'e'], e: ['c'] }));
  t.deepEqual(cyclesIn(graph), ['c -> e -> c']);
});

test('no module imports itself by way of others', (t) => {
  const files = ['src', 'plugins']
    .flatMap((top) =>
      fs.readdirSync(path.join(REPOSITORY, top), { recursive: true }).map((name) => path.join(top, name)),
    )
    .filter((file) => file.endsWith('.ts'));
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  t.true(graph.get(path.normalize('src/index.ts')).includes(path.normalize('src/compiler/compiler.ts')));
  t.deepEqual(cyclesIn(graph), []);
});
