// Each folder's subfolders, lowest first. A subfolder imports only from the rows before its own.
const LAYERS = {
  'src-shared': [
    ['common'],
    ['geo'],
    ['mission'],
    ['travel'],
    ['land', 'plan'],
    ['forecast'],
    ['formats'],
    ['planning'],
    ['operation'],
    ['bridge'],
  ],
  'src-shared/planning': [
    ['problem'],
    ['launch'],
    ['exhaustive', 'timetable'],
    ['bounds', 'planner'],
    ['fleet', 'paper'],
    ['rota', 'search'],
    ['threads'],
    ['best'],
  ],
  'src-main': [['files'], ['setup'], ['planner', 'store'], ['cli', 'tiles', 'window'], ['export'], ['ipc']],
  'src-renderer': [
    ['ui', 'workers'],
    ['state'],
    ['forecast', 'groups', 'plans', 'settings', 'sites', 'zones'],
    ['export', 'fleet', 'map', 'routes'],
    ['operate'],
    ['import', 'missions'],
    ['shell'],
  ],
};

const layerRules = Object.entries(LAYERS).flatMap(([parent, rows]) => {
  const within = (folders) => `^${parent}/(${folders.join('|')})/`;
  const anySubfolder = `^${parent}/[^/]+/`;
  return [
    {
      name: 'folder-has-a-layer',
      comment: `Give this subfolder of ${parent} a place in LAYERS.`,
      from: { path: anySubfolder, pathNot: within(rows.flat()) },
      to: {},
    },
    ...rows.flatMap((row, level) =>
      row.map((folder) => ({
        name: 'imports-go-down',
        comment: `${parent}/${folder} may import only from the rows before its own in LAYERS.`,
        from: { path: within([folder]) },
        to: { path: anySubfolder, pathNot: within([folder, ...rows.slice(0, level).flat()]) },
      })),
    ),
  ];
});

export default {
  forbidden: [
    { name: 'no-file-cycle', from: {}, to: { circular: true } },
    // This misses a cycle that leaves and comes back through different subfolders, hence the layers.
    { name: 'no-folder-cycle', scope: 'folder', from: {}, to: { circular: true } },
    // An import that is not resolved would escape the other rules.
    { name: 'no-unresolved', from: {}, to: { couldNotResolve: true, path: '^(\\.|@shared/)' } },
    ...layerRules,
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Tests may reach up for a fixture: a forecast's test plans a mission.
    exclude: { path: ['node_modules', '\\.test\\.'] },
    // Imports of types count too, except in Svelte files, which are read after they are compiled.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.base.json' },
  },
};
