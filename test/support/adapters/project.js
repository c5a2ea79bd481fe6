// A throwaway project that has this package installed.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { folderWith, writeFiles } from '../compile.js';

export const REPOSITORY = path.resolve(import.meta.dirname, '../../..');

/** Two chapters and a section, on a page each. */
export const MANUAL = String.raw`\title The Manual

\C{intro} Introduction

Welcome.

\H{intro-start} Getting started

See \k{usage}.

\C{usage} Usage

Use it.
`;

/** An app that passes on all that a document exports. */
export const appImporting = (id) =>
  `export * from ${JSON.stringify(id)};\nexport { default as manual } from ${JSON.stringify(id)};\n`;

/** Every file under a folder, as an object from relative path to bytes. */
export function readTree(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).sort() : [];
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name))]),
  );
}

let imports = 0;

export function createProject(t, files = {}) {
  const dir = folderWith(t, files);
  const project = {
    dir,
    path: (name) => path.join(dir, name),
    url: (name) => pathToFileURL(project.path(name)).href,
    has: (name) => fs.existsSync(project.path(name)),
    read: (name) => fs.readFileSync(project.path(name), 'utf8'),
    tree: (name) => readTree(project.path(name)),
    list: (name) => Object.keys(project.tree(name)),
    remove: (name) => fs.rmSync(project.path(name), { recursive: true }),
    import: (name) => import(`${project.url(name)}?${imports++}`),
    write: (entries) => writeFiles(dir, entries),
    /** Links a package from our own `node_modules`. */
    install(name, from = path.join(REPOSITORY, 'node_modules', name)) {
      fs.mkdirSync(path.dirname(project.path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(from, project.path(`node_modules/${name}`), 'junction');
    },
  };
  project.install('halibut-js', REPOSITORY);
  return project;
}

/** Waits for something that a watcher or a browser will bring about. A tool may have a file removed as it rebuilds. */
export async function until(description, condition) {
  for (const deadline = Date.now() + 30_000; ; await sleep(25)) {
    try {
      if (await condition()) return;
    } catch (error) {
      if (error.code !== 'ENOENT' || Date.now() > deadline) throw error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${description}`);
  }
}

/** A project whose app imports `MANUAL`, with `files` added. */
export const projectOf = (t, files) =>
  createProject(t, { 'app.js': appImporting('./manual.but'), 'manual.but': MANUAL, ...files });
