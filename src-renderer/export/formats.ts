import type { FormatName } from '@shared/formats/write/options';

interface FormatFacts {
  label: string;
  group: string;
  description: string;
  /** In its place, for a plan that is exported by dates. */
  datedDescription?: string;
  /** The choices that change it. Any format takes dates. */
  fields: ('autopilot' | 'laps' | 'start' | 'plotter' | 'step')[];
}

export const FORMATS: Record<FormatName, FormatFacts> = {
  qgc: {
    label: 'QGroundControl',
    group: 'For ferries',
    description: 'A .plan mission for each ferry or sortie, with its speed, holds and repeats.',
    datedDescription: 'A .plan mission for each sortie, named by its date and time.',
    fields: ['autopilot', 'laps'],
  },
  waypoints: {
    label: 'Mission Planner',
    group: 'For ferries',
    description: 'A .waypoints mission for each ferry or sortie, with its speed, holds and repeats.',
    datedDescription: 'A .waypoints mission for each sortie, named by its date and time.',
    fields: ['autopilot', 'laps'],
  },
  gpx: {
    label: 'GPX',
    group: 'For ferries',
    description: 'A route for each ferry, for a chart plotter or a handheld GPS.',
    datedDescription: 'A route for each sortie, for a chart plotter or a handheld GPS.',
    fields: ['laps', 'start', 'plotter'],
  },
  briefing: {
    label: 'Briefing',
    group: 'For people',
    description: "One page to print or send: the map, the launch times and each ferry's timetable.",
    datedDescription: 'To print or send: the map, and a sheet for each day with its sorties to tick off.',
    fields: ['laps', 'start'],
  },
  ics: {
    label: 'Calendar',
    group: 'For people',
    description: "An .ics file with an event for each sortie, for the crew's calendar.",
    fields: ['laps', 'start'],
  },
  csv: {
    label: 'CSV timetable',
    group: 'For people',
    description: 'A row for each call, for a spreadsheet.',
    fields: ['laps', 'start'],
  },
  kml: { label: 'KML', group: 'For maps', description: 'The sites, routes and zones, for Google Earth.', fields: [] },
  geojson: {
    label: 'GeoJSON',
    group: 'For maps',
    description: 'The sites, routes and zones, for QGIS and web maps.',
    fields: [],
  },
  ion: {
    label: 'ION contact plan',
    group: 'For network software',
    description: 'When each ferry and site are in contact, and at what rate, for ionadmin.',
    fields: ['laps', 'start'],
  },
  one: {
    label: 'The ONE trace',
    group: 'For network software',
    description: "Every node's position over time, for the simulator's ExternalMovement model.",
    fields: ['laps', 'step'],
  },
};
