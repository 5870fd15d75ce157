export type OperationCalls = Record<never, never>;

export type OperationEvents = Record<never, never>;
