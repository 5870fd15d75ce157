import { messageOf } from '@shared/common/errors';
import type { Status } from './status';

export interface Toast {
  message: string;
  status?: Status;
  /** It stays until it is answered or dismissed. */
  lasts?: boolean;
  action?: { label: string; run: () => void };
}

const MOST_SHOWN = 3;
const SHOWN_MILLISECONDS = { news: 6000, fault: 15_000 };

class Toasts {
  shown: Toast[] = $state.raw([]);

  show(toast: Toast): void {
    const shown = [...this.shown.filter(({ message }) => message !== toast.message), toast];
    this.shown = shown.filter(({ lasts }, index) => lasts || index >= shown.length - MOST_SHOWN);
    if (toast.lasts) return;
    const isFault = toast.status === 'caution' || toast.status === 'urgent';
    setTimeout(() => this.dismiss(toast), SHOWN_MILLISECONDS[isFault ? 'fault' : 'news']);
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

export function showError(error: unknown): void {
  toasts.show({ message: messageOf(error), status: 'caution' });
}

/** Runs what an operator asked for, and says so if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    showError(error);
  }
}
