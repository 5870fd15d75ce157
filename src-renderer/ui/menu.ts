import type { LucideIcon } from '@lucide/svelte';

export interface MenuItem {
  label: string;
  run: () => void;
  icon?: LucideIcon;
  detail?: string;
  disabled?: boolean;
}
