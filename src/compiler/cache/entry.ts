/** Plain data, and binary contents that JSON would bloat. */
export interface Entry<Data = unknown> {
  readonly data: Data;
  readonly blobs: readonly Uint8Array[];
  /** Roughly the bytes that it takes in memory. */
  readonly size: number;
  /** Set if it was stored as a change to another entry, whose data it has. */
  readonly isRevision?: boolean;
}

/** For data that the disk holds in another form than the memory. */
export interface DiskForm<Data, Packed> {
  pack(entry: Entry<Data>): Entry<Packed>;
  unpack(entry: Entry<Packed>): Entry<Data>;
}
