export interface Extension {
  readonly name: string;
  readonly version?: string;
}
