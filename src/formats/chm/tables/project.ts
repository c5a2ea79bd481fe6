// The tables that describe the help file as a whole: `#SYSTEM`, `#IDXHDR` and `#WINDOWS`.
import { ByteWriter } from '../../binary/byte-writer.js';
import { PRODUCER } from '../../format.js';
import { BRITISH_ENGLISH } from '../container/archive.js';
import { BLOCK_SIZE } from './blocks.js';
import type { StringTable } from './strings.js';
import { hashOfName } from './urls.js';

/** Each text has a character for each byte. */
export interface Project {
  readonly title: string;
  readonly frontPage: string;
  readonly contentsName: string;
  /** The window names an index even if there is none. */
  readonly indexName: string;
  readonly hasIndex: boolean;
}

const WINDOW_NAME = 'main';
const UNSET = -1;

const SYSTEM_VERSION = 3;
const SYSTEM_CODES = {
  contentsName: 0,
  indexName: 1,
  frontPage: 2,
  title: 3,
  options: 4,
  windowName: 5,
  indexHash: 7,
  producer: 9,
  contentsHash: 11,
  informationTypes: 12,
  indexHeader: 13,
  informationTypeChecksum: 15,
};

/** Halibut's stand-ins for the time of the build. */
const SYSTEM_TIMESTAMP = [0x11223344, 0x55667788];
const INDEX_TIMESTAMP = 0x12345678;

function words(...values: number[]): Uint8Array {
  return values.reduce((writer, value) => writer.u32le(value), new ByteWriter()).toBytes();
}

export function writeSystem(project: Project, indexHeader: Uint8Array): Uint8Array {
  const system = new ByteWriter().u32le(SYSTEM_VERSION);
  function add(name: keyof typeof SYSTEM_CODES, value: string | Uint8Array): void {
    const bytes = typeof value === 'string' ? Buffer.from(`${value}\0`, 'latin1') : value;
    system.u16le(SYSTEM_CODES[name]).u16le(bytes.length).bytes(bytes);
  }

  const [isDoubleByte, hasSearch, hasKeywordLinks, hasAssociativeLinks] = [0, 1, 0, 0];
  const features = [isDoubleByte, hasSearch, hasKeywordLinks, hasAssociativeLinks];
  add('producer', PRODUCER);
  add('informationTypes', words(0));
  add('informationTypeChecksum', words(0));
  add('title', project.title);
  add('frontPage', project.frontPage);
  add('contentsName', project.contentsName);
  if (project.hasIndex) add('indexName', project.indexName);
  add('windowName', WINDOW_NAME);
  add('options', words(BRITISH_ENGLISH, ...features, ...SYSTEM_TIMESTAMP, 0, 0));
  add('contentsHash', words(hashOfName(project.contentsName)));
  if (project.hasIndex) add('indexHash', words(hashOfName(project.indexName)));
  add('indexHeader', indexHeader);
  return system.toBytes();
}

export function writeIndexHeader(topicCount: number): Uint8Array {
  // In the order of the file. A field whose meaning is not known is named after its offset.
  const fields = {
    timestamp: INDEX_TIMESTAMP,
    unknown08: 1,
    topicCount,
    unknown10: 0,
    imageList: UNSET,
    unknown18: 0,
    usesFolderIcons: 0,
    background: UNSET,
    foreground: UNSET,
    font: UNSET,
    windowStyles: UNSET,
    extendedWindowStyles: UNSET,
    unknown34: UNSET,
    frameName: UNSET,
    windowName: UNSET,
    informationTypes: 0,
    unknown44: 1,
  };
  return new ByteWriter()
    .latin1('T#SM')
    .bytes(words(...Object.values(fields)))
    .padTo(BLOCK_SIZE)
    .toBytes();
}

/** The `HH_WINTYPE` structure of the HTML Help API: its size, and the offsets of the fields that we set. */
const WINDOW_SIZE = 0xc4;
const WINDOW_FIELDS = {
  size: 0x00,
  name: 0x08,
  validFields: 0x0c,
  properties: 0x10,
  title: 0x14,
  contentsName: 0x60,
  indexName: 0x64,
  frontPage: 0x68,
  buttons: 0x70,
};
const VALID_FIELDS = { properties: 0x2, buttons: 0x100, tabPosition: 0x400 };
const PROPERTIES = {
  threePanes: 0x20,
  syncsContents: 0x100,
  searchTab: 0x400,
  titleOfPage: 0x2000,
  advancedSearch: 0x20000,
  remembersPosition: 0x40000,
};
const BUTTONS = {
  hide: 0x2,
  back: 0x4,
  forward: 0x8,
  home: 0x40,
  options: 0x1000,
  print: 0x2000,
  font: 0x100000,
  next: 0x200000,
  previous: 0x400000,
};

function allOf(flags: Record<string, number>): number {
  return Object.values(flags).reduce((all, flag) => all | flag);
}

export function writeWindows(project: Project, strings: StringTable): Uint8Array {
  const window = new ByteWriter().zeros(WINDOW_SIZE);
  window.patchU32le(WINDOW_FIELDS.size, WINDOW_SIZE);
  window.patchU32le(WINDOW_FIELDS.name, strings.offsetOf(WINDOW_NAME));
  window.patchU32le(WINDOW_FIELDS.validFields, allOf(VALID_FIELDS));
  window.patchU32le(WINDOW_FIELDS.properties, allOf(PROPERTIES));
  window.patchU32le(WINDOW_FIELDS.buttons, allOf(BUTTONS));
  for (const field of ['title', 'contentsName', 'indexName', 'frontPage'] as const) {
    window.patchU32le(WINDOW_FIELDS[field], strings.offsetOf(project[field]));
  }
  const windowCount = 1;
  return new ByteWriter().u32le(windowCount).u32le(WINDOW_SIZE).bytes(window.toBytes()).toBytes();
}
