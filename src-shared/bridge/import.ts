export type ImportCalls = Record<never, never>;

export type ImportEvents = Record<never, never>;
