import { describe, expect, test } from 'vitest';
import { pair, triangle } from '../fixtures';
import { Forecast } from '../forecast';
import { estimateRates } from '../rate-estimates';
import { isWorse } from './alert';
import { assess } from './alerts';

function alertsAt(now, events, { mission, plan } = pair(), more = {}) {
  const scope = { now, until: now + 86_400, threshold: 0.9, clock: (time) => `${Math.round(time)} s`, ...more };
  return assess(new Forecast(mission, plan, { events }), scope).alerts;
}

/** The pair, with a link quick enough to clear a backlog. */
const roomy = () => pair({ linkRate: 2000 });
const down = { type: 'ferry-down', at: 600, ferry: 1 };

describe('alerts', () => {
  test('a plan that goes to plan has none', () => {
    expect(alertsAt(5000, [])).toEqual([]);
  });

  test('a lost ferry is one alert for all its sites, with the first overflow and the bytes at stake', () => {
    const [alert, ...others] = alertsAt(700, [down]);
    expect(others).toEqual([]);
    expect(alert).toMatchObject({
      kind: 'overflow',
      severity: 'urgent',
      title: 'A overflows in 8 min',
      sites: ['A', 'B'],
    });
    expect(alert.at).toBeCloseTo(1186.67, 2);
    expect(alert.bytes).toBeCloseTo(300 * (87_100 - 520) + 200 * (87_100 - 300) - 400_000);
    expect(alert.detail).toContain('F1 went down at 600 s.');
  });

  test('the time to an overflow is the difference of the clock’s minutes', () => {
    // From 00:11:59 to 00:19:46, and from 00:11:00.
    expect([719, 660].map((now) => alertsAt(now, [down])[0].title)).toEqual(Array(2).fill('A overflows in 8 min'));
  });

  test('a lost ferry’s alert says what it carried', () => {
    const [alert] = alertsAt(600, [{ ...down, at: 550 }], triangle());
    expect(alert.detail).toContain('with 150 kB aboard');
  });

  test('time alone makes an alert worse only when the overflow begins', () => {
    const [ahead, closer, begun, later] = [700, 1100, 1200, 50_000].map((now) => alertsAt(now, [down])[0].gravity);
    expect([isWorse(closer, ahead), isWorse(begun, closer), isWorse(later, begun)]).toEqual([false, true, false]);
  });

  test('a longer delay is the same alert, and worse', () => {
    const delay = { type: 'delay', at: 350, ferry: 1, seconds: 600 };
    const [[first], [second]] = [[delay], [delay, { ...delay, at: 355 }]].map((events) =>
      alertsAt(360, events, roomy()),
    );
    expect(first.detail).toContain('F1 is 10 min late.');
    expect(first.detail).toContain('Next call at A: F1 at 1000 s.');
    expect([second.key, isWorse(second.gravity, first.gravity)]).toEqual([first.key, true]);
  });

  test('a buffer that passes the threshold without overflowing is a caution', () => {
    const alerts = alertsAt(360, [{ type: 'delay', at: 350, ferry: 1, seconds: 350 }], roomy());
    expect(alerts).toMatchObject([{ kind: 'threshold', severity: 'caution', title: 'A reaches 90% at 720 s' }]);
  });

  test('a rate a little above what the calls can take is a growing backlog', () => {
    const alerts = alertsAt(100, [{ type: 'rate', at: 50, site: 'B', rate: 200.5 }]);
    expect(alerts).toMatchObject([{ kind: 'backlog', key: 'rate-change', sites: ['B'] }]);
    expect(alerts[0].gravity.stake).toBeCloseTo(0.5, 2);
  });

  test('a rate that the fleet cannot carry makes it unstable, and the alert says what would do', () => {
    const alert = alertsAt(100, [{ type: 'rate', at: 50, site: 'A', rate: 900 }]).find(
      ({ kind }) => kind === 'unstable',
    );
    expect(alert.detail).toContain('It would take 2 ferries');
  });

  test('a buffer too small for the plan is the plan’s fault, whatever else is in the log', () => {
    const given = roomy();
    given.mission.sites[0].capacity = 50_000;
    expect(alertsAt(5000, [{ type: 'delay', at: 350, ferry: 1, seconds: 5 }], given)).toMatchObject([{ key: 'plan' }]);
  });

  test('the first call after a ferry’s last report is overdue once its own report is late', () => {
    const events = [{ type: 'call', at: 120, ferry: 1, site: 'A' }];
    expect(alertsAt(350, events, pair(), { reportWithin: 60 })).toEqual([]);
    expect(alertsAt(361, events, pair(), { reportWithin: 60 })).toMatchObject([
      { kind: 'overdue', action: { event: { type: 'call', at: 300, ferry: 1, site: 'B' } } },
    ]);
  });

  test('a ferry that stays put is never overdue', () => {
    const routes = ['A', 'B'].map((site) => ({ period: 1, offsets: [0], stops: [{ site, arrive: 0, dwell: 1 }] }));
    expect(alertsAt(1000, [], { ...pair({ count: 2 }), plan: { routes } }, { reportWithin: 60 })).toEqual([]);
  });
});

describe('rate estimates', () => {
  function estimateFrom(events, { mission, plan }) {
    return estimateRates(new Forecast(mission, plan, { events }), 1e6)[0];
  }

  /** Readings of A as they would be if it really produced at another rate. */
  function readings(rate, { mission, plan }, times) {
    const truth = new Forecast(mission, plan, { events: [{ type: 'rate', at: 0, site: 'A', rate }] });
    return times.map((at) => ({ type: 'reading', at, site: 'A', level: truth.levelsAt(at)[0] }));
  }

  test.each([
    ['an instant link', triangle(), 420],
    ['calls that empty the buffer', roomy(), 420],
    ['calls that leave a backlog', pair(), 340],
    ['a slower site', pair(), 150],
  ])('readings between unreported calls give the true rate, with %s', (_, given, rate) => {
    const estimate = estimateFrom(readings(rate, given, [350, 1130, 1550, 2310]), given);
    expect(estimate.rate).toBeCloseTo(rate);
    expect(estimate).toMatchObject({ reports: 4, assumed: 300, departs: true });
  });

  test('a backlog that has built up over many laps does not inflate it', () => {
    expect(estimateFrom(readings(301, pair(), [20_350, 40_330]), pair()).rate).toBeCloseTo(301);
  });

  test('a profile is not taken for a change of rate', () => {
    const given = roomy();
    given.mission.sites[0].profile = [3, 1];
    expect(estimateFrom(readings(300, given, [350, 1130, 1550]), given)).toMatchObject({ departs: false });
  });

  test('the bytes of reported calls give it too, and logging it ends the alert', () => {
    const calls = [100, 400, 700].map((at) => ({
      type: 'call',
      at,
      ferry: 1,
      site: 'A',
      bytes: 400 * Math.min(at, 300),
    }));
    const [alert] = alertsAt(750, calls, triangle());
    expect(alert.action).toEqual({ kind: 'use-rates', rates: [{ site: 'A', rate: 400 }] });
    expect(alertsAt(750, [...calls, { type: 'rate', at: 750, site: 'A', rate: 400 }], triangle())).toEqual([]);
  });

  test('one report, or a full buffer, proves nothing', () => {
    expect(estimateFrom(readings(600, roomy(), [350]), roomy()).departs).toBe(false);
    expect(estimateFrom([{ type: 'reading', at: 350, site: 'A', level: 200_000 }], pair())).toBeUndefined();
  });
});

describe('a missed call', () => {
  // A was emptied at 520 s. With its call at 800 s missed, it overflows at 1,187 s, before the next at 1,200 s.
  const missed = { type: 'missed', at: 920, ferry: 1, site: 'A' };

  test('is told apart from one that was made', () => {
    const { mission, plan } = roomy();
    const events = [{ type: 'call', at: 700, ferry: 1, site: 'B' }, missed];
    const calls = new Forecast(mission, plan, { events }).calls(600, 1100);
    expect(calls.map(({ status }) => status)).toEqual(['reported', 'missed', 'planned']);
  });

  test('is the cause of its overflow, and a later delay is not', () => {
    const [alert] = alertsAt(1010, [missed, { type: 'delay', at: 1000, ferry: 1, seconds: 5 }], roomy());
    expect(alert.detail).toMatch(/^F1 missed its call at A\. About/);
  });

  test('is named before a loss of the ferry that only came later', () => {
    const [alert] = alertsAt(1160, [missed, { ...down, at: 1150 }], roomy());
    expect(alert.detail).toMatch(/^F1 missed its call at A\. F1 went down at 1150 s\./);
  });

  test('is the cause even if it was logged after the overflow began', () => {
    const { mission, plan } = roomy();
    mission.sites[0].capacity = 130_000;
    const [alert] = alertsAt(undefined, [{ ...missed, at: 1000 }], { mission, plan }, { until: 2000 });
    expect(alert.detail).toMatch(/^F1 missed its call at A\./);
  });
});

test('an alert calls a call the next only if no other comes before it', () => {
  const events = [{ type: 'missed', at: 920, ferry: 1, site: 'A' }];
  expect(alertsAt(930, events, roomy())[0].detail).toContain('Next call at A: F1 at 1200 s.');
  expect(alertsAt(300, events, roomy())[0].detail).toContain('First call at A after that: F1 at 1200 s.');
});

test('the opening wait at the base is not overdue, and a return to it is', () => {
  const { mission, plan } = triangle();
  plan.routes[0].stops[0].dwell = 5;
  const overdueAt = (now, events) =>
    alertsAt(now, events, { mission, plan }, { reportWithin: 60 }).map(({ title }) => title);
  expect(overdueAt(90, [])).toEqual([]);
  expect(overdueAt(170, [])).toEqual(['F1’s call at A is overdue']);
  expect(overdueAt(370, [{ type: 'call', at: 200, ferry: 1, site: 'B' }])).toEqual(['F1’s call at Home is overdue']);
});

test('an alert’s counts add up to the sites that it lists', () => {
  const { mission, plan } = pair();
  // The delay takes A past its capacity, and B to 168,000 B.
  mission.sites[1].capacity = 180_000;
  const [alert] = alertsAt(940, [{ type: 'delay', at: 930, ferry: 1, seconds: 520 }], { mission, plan });
  expect(alert.sites).toEqual(['A', 'B']);
  expect(alert.detail).toContain('In all, 2 sites are at risk.');
});
