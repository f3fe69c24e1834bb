/**
 * The policy's settings in a planner's words. The service validates them.
 * @typedef {{key: string, label: string, help: string, choices?: Record<string, string>, strategies?: 'one' | 'optional'}} Setting
 */

/** @type {Setting[]} */
export const MAIN_SETTINGS = [
  {
    key: 'policy',
    label: 'Reschedule in full',
    help: 'Otherwise right-shift answers',
    choices: { threshold: 'Above the threshold', always: 'Always', never: 'Never' },
  },
  { key: 'threshold', label: 'Threshold σ', help: 'Lower reschedules more often; 1 is undisturbed' },
  { key: 'strategy', label: 'Strategy', help: 'Who makes full plans', strategies: 'one' },
  { key: 'time', label: 'Time to search', help: 'For each decision, such as 500ms or 10s' },
  {
    key: 'objective',
    label: 'Objective',
    help: 'What makes a plan better',
    choices: { default: 'Lateness first', makespan: 'Earliest finish', weighted: 'Weighted' },
  },
  { key: 'frozen', label: 'Frozen window', help: 'Work this near to now is left alone, such as 2h' },
  { key: 'leastGain', label: 'Least gain', help: 'To replace right-shift, such as 2%' },
  { key: 'shadow', label: 'Shadow strategy', help: 'Tried on live decisions, never published', strategies: 'optional' },
];

/** @type {Setting[]} */
export const FURTHER_SETTINGS = [
  {
    key: 'timing',
    label: 'Timing',
    help: 'Where full plans put work in time',
    choices: { forward: 'As early as possible', backward: 'Just in time', hybrid: 'Hybrid' },
  },
  { key: 'period', label: 'Periodic reschedule', help: 'Such as 30m; 0s for none' },
  {
    key: 'learn',
    label: 'Learned corrections',
    help: 'From actual processing times',
    choices: { false: 'Show only', true: 'Apply to plans' },
  },
  { key: 'ladder', label: 'Ladder of σ bands', help: 'Replaces the threshold: 1.2=rule:atcs,1.8=igsa' },
  { key: 'weights', label: 'Weights', help: 'Tardiness, utilisation, changeover cost' },
  { key: 'retain', label: 'Keep finished orders', help: 'In the plan and its figures, such as 7d' },
  { key: 'impact', label: 'Impact measure', help: 'What gives σ' },
  { key: 'threads', label: 'Threads', help: '0 for one a core' },
  { key: 'iterations', label: 'Iterations', help: 'Replaces the time, for repeatable plans' },
  { key: 'seed', label: 'Seed', help: 'Of the search' },
];
