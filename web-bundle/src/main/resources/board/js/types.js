/**
 * The shapes that the API answers with; `/api/v1/openapi.json` is their reference.
 * Every instant and duration is a number in the shop's time unit.
 *
 * @typedef {'viewer' | 'operator' | 'admin'} Role
 * @typedef {{name: string, role: Role}} User
 * @typedef {{id: string, name?: string}} ShopSummary
 * @typedef {{file?: string, place?: string, message: string}} Fault
 *
 * @typedef {{order: string, operation: string, lot?: number}} Task
 * @typedef {Task & {machine: string, setupStart: number, start: number, end: number, share?: number,
 *   quantity?: number, pinned?: boolean}} Row
 * @typedef {Task & {reason: string}} Blocked
 * @typedef {{makespan: number, tardiness: number, urgentLateness: number}} Figures
 * @typedef {{from: number, until?: number}} Failure
 * @typedef {{id: string, closed: [number, number][], failures: Failure[]}} MachineLine
 * @typedef {{id: string, urgent?: boolean, quantity?: number, due?: number, end?: number, late?: number}} OrderLine
 * @typedef {{timeUnit: 'second' | 'minute' | 'hour', timeZone: string, start?: string}} TimeFrame
 * @typedef {TimeFrame & Figures & {revision: number, at: number, now: number, clock: 'wall' | 'events', name?: string,
 *   strategy: string, sigma: number, reason: string, notices: string[], machines: MachineLine[], orders: OrderLine[],
 *   operations: Row[], blocked: Blocked[], processing?: Task[]}} Timeline
 *
 * @typedef {{machine: string, time?: number, unitTime?: number, unitPrep?: number, fixture?: number}} Mode
 * @typedef {{id: string, family?: string, after?: string[], modes: Mode[]}} Operation
 * @typedef {{id: string, urgent?: boolean, quantity?: number, due?: number | string, release?: number,
 *   operations: Operation[]}} Order
 * @typedef {Row & {cause: string}} Link
 * @typedef {{order: Order, chain: Link[]}} OrderDetail
 *
 * @typedef {{id: string, state: string, on: boolean, current?: Row, consumed?: number, expectedEnd?: number,
 *   failedUntil?: number, faults: string[], utilisation: number, queue: Task[]}} MachineState
 * @typedef {{at: number, event: string, message: string}} Flag
 * @typedef {{now: number, machines: MachineState[], flags: Flag[], drift: Flag[],
 *   pools: {processing: Task[], waiting: Task[], unfinished: Task[]}}} FloorState
 *
 * @typedef {{machine: string, start: number}} Place
 * @typedef {Task & {from?: Place, to?: Place}} Move
 * @typedef {{order: string, due: number, end: number, late: number}} LateOrder
 * @typedef {{moved: number, machineChanges: number, added: number, removed: number, operations: Move[],
 *   newlyLate: LateOrder[]}} Changes
 * @typedef {{strategy: string, promised?: number, late?: number, changes: Changes,
 *   plan: Figures & {operations: Row[]}}} Option
 * @typedef {'rightshift' | 'full'} Choice
 * @typedef {{id: string, order: string, at: number, sigma: number, threshold: number, reason: string,
 *   recommended: Choice, options: Record<Choice, Option>}} Quote
 * @typedef {{id: string, type: string, subject?: string}} Cause
 * @typedef {Figures & {revision: number, at: number, strategy: string, sigma: number, reason: string,
 *   millis: number, moved: number, machineChanges: number, notices: string[], eventCount: number, events: Cause[]}} RevisionSummary
 *
 * @typedef {{name: string, description: string, default: string}} Parameter
 * @typedef {{name: string, bundle: string, version: string, suspended: boolean,
 *   runs: number, failures: number, lastFailure?: string, parameters: Parameter[]}} Strategy
 * @typedef {{file: string, state: string, problem?: string}} Plugin
 * @typedef {{candidate: string, incumbent: string, wins: number, ties: number, losses: number, failures: number,
 *   meanGain: number}} ShadowRecord
 * @typedef {{family?: string, machine: string, factor: number, samples: number}} Correction
 * @typedef {Record<string, string | number | boolean>} Policy
 * @typedef {{id: string, name: string, role: Role, created: string}} TokenInfo
 */
export {};
