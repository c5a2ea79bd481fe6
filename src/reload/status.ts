/** What an open page asks the server for, to learn whether it is still current. */
export type Status =
  | { readonly errors: string }
  | {
      readonly version: string;
      /** Each page's address from the status file, by a name that holds when its folder moves. The entry is first. */
      readonly pages: readonly (readonly [name: string, address: string])[];
    };
