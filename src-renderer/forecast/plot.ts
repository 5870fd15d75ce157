import type { Colours } from '../ui/tokens';
import type { TimeWindow } from './axes';
import type { TimeStyle } from './time-style';

/** What every chart needs to know about time. */
export interface TimeAxis {
  window: TimeWindow;
  style: TimeStyle;
  /** The cursor. */
  time?: number;
  now?: number;
  onseek?: (seconds: number) => void;
  onzoom: (anchor: number, factor: number) => void;
}

/** The room inside a chart's axes, in pixels, and what to draw in it with. */
export interface PlotArea {
  context: CanvasRenderingContext2D;
  colours: Colours;
  left: number;
  right: number;
  top: number;
  bottom: number;
  xOf: (seconds: number) => number;
}

export const PLOT_MARGIN = { left: 62, right: 16, top: 24, bottom: 24 };

/** A label in the margin to the left of the plot. */
export function sideLabel(
  { context, left, colours }: PlotArea,
  text: string,
  y: number,
  colour = colours.textMuted,
): void {
  context.textAlign = 'right';
  context.fillStyle = colour;
  context.fillText(text, left - 8, y);
}

export function rule({ context, left, right }: PlotArea, y: number, colour: string, dashes: number[] = []): void {
  context.save();
  context.strokeStyle = colour;
  context.lineWidth = 1;
  context.setLineDash(dashes);
  context.beginPath();
  context.moveTo(left, Math.round(y) + 0.5);
  context.lineTo(right, Math.round(y) + 0.5);
  context.stroke();
  context.restore();
}
