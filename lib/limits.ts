/** Past these, the costly feature stands down and the text stays editable. docs/limits.md gives the reasons. */
export const LIMITS = {
  /** Characters in a line that is highlighted, folded or injected into. The same as Pulsar's own limit. */
  lineLength: 10_000,
  /** Injected strings, regexes and comments in one file. */
  injections: 6_000,
} as const;

export type Limit = keyof typeof LIMITS;
