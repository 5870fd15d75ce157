export interface PreferenceCalls {
  /** Small JSON values by name. Their reader checks them, since any release may have written them. */
  readPreferences(): Record<string, unknown>;
  writePreference(name: string, value: unknown): void;
}
