/** What the console's terms mean, for `Term` and for a field's `explanation`. */
export const GLOSSARY = {
  rate: 'How much data the site produces, on average.',
  inboundRate: 'How much data the ferries must bring to the site. It takes link time too.',
  capacity: 'The size of the site’s buffer. Once it is full, new data is lost.',
  overhead: 'Time that each call takes before data flows: mooring, landing, waking the radio.',
  level: 'What the buffer already holds when a forecast starts.',
  reach: 'How far from the site a ferry can be and still transfer its data. Left empty, it is the fleet’s radio reach.',
  fleetReach:
    'How far from a site a ferry can be and still transfer its data, so that a boat serves a station ashore and a drone cuts corners. A site can have its own.',
  baseReach: 'How far from the base a ferry can be and still count as there, as at a mooring off the quay.',
  clearance: 'How far ferries keep from the edge of every zone, land included.',
  linkRate: 'How fast data moves between a ferry and a site during a call.',
  duplex: 'Half: collecting and delivering share the link. Full: each has all of it.',
  headroom: 'Spare link time at every call, so that a backlog drains after a delay or at start-up.',
  stability:
    'A mission is stable when the ferries’ links can move data as fast as the sites make it. If not, buffers grow without end, whatever the routes.',
  dwell: 'How long a ferry transfers data at a call.',
  peak: 'The most that a buffer holds, once the plan has settled into its rhythm. If sites have starting levels, it counts from the start.',
  objective:
    'What planning makes as small as it can: the largest buffer in bytes, the fullest for its capacity, or the travel that keeps every buffer under a limit.',
  travel:
    'A sortie is one trip from the base and back. These are averages for all ferries together, once the plan has settled.',
  fillLimit: 'No buffer gets fuller than this. What is left above it is your margin for a delay.',
  hours: 'Ferries leave and are back at the base within these clock times, such as 08:00 to 17:00 or 6am-6pm.',
  base: 'Where ferries unload and refuel. Every route calls there.',
  endurance: 'The longest that a ferry can be away from the base.',
  storage: 'The most that a ferry can collect between two calls at the base.',
  turnaround: 'The shortest stay at the base, to unload and refuel.',
  maxStops:
    'A limit on the stops in each route, for an autopilot that holds only so many. Fewer stops mean larger buffers.',
  separateRoutes:
    'The Best planner keeps ferries from sharing a route, so that each keeps to its own sites. The peak can be higher.',
  stretch: 'The most by which the tree of clusters overstates a real distance. Nearer 1 is better.',
  gateway: 'The site where ferries call for the whole group. The others pass their data to it by radio.',
  estimate: 'What the buffer is estimated to hold, from the plan and the log.',
  peakAhead: 'The most that the buffer is expected to hold, as far ahead as alerts look.',
  report: 'How long ago the last call or reading there was logged.',
  delayToBase: 'The longest that the site’s data takes to reach the base.',
} as const;
